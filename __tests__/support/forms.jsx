import { render } from '@testing-library/react';
import { Fragment, StrictMode } from 'react';

/** Rows for `describe.each`: a title and the component to put at the root. */
export const MODES = [
  ['without StrictMode', Fragment],
  ['in StrictMode', StrictMode],
];

/**
 * Mounts one form of a pattern and watches what it gives.
 * `form(report)` returns a component that calls `report(value)` as it renders.
 */
export function observe(form, { props = {}, Root = Fragment } = {}) {
  const seen = [];
  const Form = form((value) => {
    seen.push(value);
    return null;
  });
  const tree = (current) => (
    <Root>
      <Form {...current} />
    </Root>
  );
  const view = render(tree(props));
  return {
    seen,
    get current() {
      return seen[seen.length - 1];
    },
    rerender: (next = props) => view.rerender(tree(next)),
    unmount: view.unmount,
  };
}

/** {@link observe} for a hook: the React 16 and 17 lanes have no `renderHook`. */
export const observeHook = (useValue, options) =>
  observe((report) => (props) => report(useValue(props)), options);

/** {@link observe} for an enhancer: watches the props that its base receives. */
export const observeEnhancer = (enhancer, options) =>
  observe((report) => enhancer((props) => report(props)), options);
