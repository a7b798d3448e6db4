import { render } from '@testing-library/react';
import { Auth, authHoc, AuthProvider, useAuth } from 'enfold';
import { Fragment } from 'react';

export const ADMIN = { id: 1, roles: ['admin'] };
export const MEMBER = { id: 2, roles: ['member'] };

/** The two guards, each as a function from options and a base to a component. */
export const GUARDS = {
  authHoc: (options, Base) => authHoc(options)(Base),
  '<Auth>': (options, Base) => () => (
    <Auth {...options}>
      <Base />
    </Auth>
  ),
};

/** Mounts `content` under a provider whose props the test can replace. */
export function mountWithProvider(content, props, Root = Fragment) {
  const tree = (current) => <AuthProvider {...current}>{content}</AuthProvider>;
  const view = render(tree(props), { wrapper: Root });
  return {
    ...view,
    text: () => view.container.textContent,
    provide: (next) => view.rerender(tree(next)),
  };
}

/** Collects what `useAuth(options)` gives in each render. */
export function createProbe(options) {
  const seen = [];
  function Probe() {
    seen.push(useAuth(options));
    return null;
  }
  return { seen, element: <Probe />, current: () => seen.at(-1) };
}

/** A promise that the test settles. */
export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

/** Resolves the store's state once it has `status`. */
export function reaches(auth, status) {
  return new Promise((resolve) => {
    const check = () => {
      if (auth.getState().status !== status) return;
      unsubscribe();
      resolve(auth.getState());
    };
    const unsubscribe = auth.subscribe(check);
    check();
  });
}
