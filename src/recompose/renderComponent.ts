'use client';
import type { ComponentType } from 'react';
import { assertComponent } from '../core/errors/misuse.js';
import { renderBase } from '../core/wrapper/renderBase.js';
import { boundary } from '../core/wrapper/boundary.js';
import { standIn } from './standIns.js';
import type { StandInEnhancer } from './types.js';

/** An enhancer that renders `Component` in place of its base. A ref is left empty meanwhile. */
export function renderComponent<P>(Component: ComponentType<P> | string): StandInEnhancer {
  if (process.env.NODE_ENV !== 'production') assertComponent('renderComponent', Component);
  return standIn(Component, () =>
    boundary('renderComponent', Component, (props) => renderBase(Component, props, null)),
  );
}
