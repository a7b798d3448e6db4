'use client';
import { createElement } from 'react';
import type { ReactElement } from 'react';
import type { ClassicEnhancer, Untyped } from '../core/types/classic.js';
import { isReact19 } from '../core/react/version.js';
import type { WrapperRender } from '../core/react/takeRef.js';
import type { AnyComponent, Props } from '../core/types/enhancer.js';
import { renderBase } from '../core/wrapper/renderBase.js';
import { assertObject } from './checks.js';
import { boundaryLink } from '../core/wrapper/boundary.js';
import { legacyConsumer } from './legacyContext.js';
import { UNSET, useNamedContexts } from './namedContexts.js';
import type { Validators } from './types.js';
import { warnIfRequired } from './warnIfRequired.js';

type Known<Values> = { [K in keyof Values]: unknown extends Values[K] ? Untyped : Values[K] };

export function contextReader(types: Props): (Base: AnyComponent) => WrapperRender {
  const keys = Object.keys(types);
  const Legacy = !isReact19 && legacyConsumer(types);
  return (Base) =>
    function useValues(props, ref) {
      const provided = useNamedContexts(keys);
      if (process.env.NODE_ENV !== 'production' && isReact19) {
        keys
          .filter((_, index) => provided[index] === UNSET)
          .forEach((key) => warnIfRequired(key, types[key]));
      }
      const render = (legacy: Props, isOurs: (key: string) => boolean): ReactElement => {
        const all = { ...props };
        keys.forEach((key, index) => {
          // Of two copies of our value, the legacy one may be stale behind an update blocker.
          all[key] = provided[index] !== UNSET && isOurs(key) ? provided[index] : legacy[key];
        });
        return renderBase(Base, all, ref);
      };
      return Legacy ? createElement(Legacy, { render }) : render({}, () => true);
    };
}

/** Injects, for each key of `types`, what the nearest `withContext` above provides. */
export function getContext<Values>(
  types: Validators<Values>,
): ClassicEnhancer<unknown, Known<Values>> {
  if (process.env.NODE_ENV !== 'production') {
    assertObject('getContext', types, 'getContext({ user: PropTypes.object })');
  }
  return boundaryLink('getContext', contextReader(types));
}
