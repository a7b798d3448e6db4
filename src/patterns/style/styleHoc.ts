'use client';
import type { CSSProperties } from 'react';
import { beforeTag, mapStep } from '../../core/fold/index.js';
import { bareOrConfigured } from '../../core/forms/bareOrConfigured.js';
import type { AnyComponent, Enhancer, NotComponent, Props } from '../../core/types/enhancer.js';
import type { Probe, StepAside } from '../../core/types/overloads.js';
import { hookLink } from '../../core/forms/withHook.js';
import { label } from '../../core/wrapper/label.js';
import { defaultDarkTheme, defaultTheme } from '../theme/tokens.js';
import type { StyleInput, Styles } from './types.js';
import { useStyleAs } from './useStyle.js';
import { assertStyles, variantsKeptFrom } from './variants.js';

export interface StyleInjected {
  style: CSSProperties;
}

type StyleHoc = Enhancer<StyleInput<unknown, never>, StyleInjected> & {
  <P = unknown, Name extends string = never, BaseProps = unknown>(
    styles?: (Styles<P, Name> & NotComponent) | Probe<BaseProps>,
    ...none: StepAside<BaseProps>
  ): Enhancer<StyleInput<P, Name>, StyleInjected>;
};

type Hoc = (Base: AnyComponent) => AnyComponent;

const NAME = 'styleHoc';

const look = ({ color }: typeof defaultDarkTheme): CSSProperties => ({
  backgroundColor: color.background,
  color: color.text,
});

/**
 * `Base`, with the variant props dropped if it ends in a DOM tag. They are dropped last, because
 * the enhancers between us and the tag may read them too.
 */
function shieldTag(Base: AnyComponent, styles: Props): AnyComponent {
  return beforeTag(NAME, Base, (tag) =>
    mapStep(({ darkMode, ...kept }) => {
      for (const name of variantsKeptFrom(tag, styles)) delete kept[name];
      return kept;
    }),
  );
}

/** Injects `style`: from the given styles, or a plain light and dark look. HOC form of `useStyle`. */
export const styleHoc = ((...args: unknown[]) =>
  bareOrConfigured<Props>(args, (given) => {
    const styles =
      given === args[0] ? given : { default: look(defaultTheme), darkMode: look(defaultDarkTheme) };
    if (process.env.NODE_ENV !== 'production') assertStyles(NAME, styles);
    const inject = hookLink(NAME, function useInjected(props) {
      return { style: useStyleAs(NAME, styles, props) };
    }) as Hoc;
    return (Base: AnyComponent) => {
      const Wrapper = inject(shieldTag(Base, styles));
      if (process.env.NODE_ENV !== 'production') {
        Object.assign(Wrapper, { displayName: label(NAME, Base, {}).displayName });
      }
      return Wrapper;
    };
  })) as StyleHoc;
