'use client';
// From React 18 on, two hooks that few renders need cost more than the rest of a chain. So a
// wrapper leaves them to a child, which it renders only then.
import { createElement, Fragment } from 'react';
import type { ReactElement } from 'react';
import { useAfterCommit } from '../react/hooks.js';
import { isReact18 } from '../react/version.js';
import { needsGuard, useGuard } from './concurrent.js';
import type { Render } from './render.js';

export function useFollowUp(render: Render): void {
  useAfterCommit(() => render.runTasks());
  useGuard(render);
}

function FollowUp({ render }: { render: Render }): null {
  useFollowUp(render);
  return null;
}

export function withFollowUp(element: ReactElement, render: Render): ReactElement {
  if (!isReact18 || !(render.tasks || needsGuard(render))) return element;
  // React matches a lone child with the first of a list, so the base keeps its state either way.
  return createElement(Fragment, null, element, createElement(FollowUp, { render }));
}
