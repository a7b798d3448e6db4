import { act, render } from '@testing-library/react';
import { AuthProvider, createAuth } from 'enfold';
import { Fragment, useState } from 'react';
import { createProbe } from './support.jsx';

/** An auth library, which forgets its user as soon as it is asked to sign out. */
function Library({ first, signIn, signOut, children }) {
  const [user, setUser] = useState(first);
  return (
    <AuthProvider
      user={user}
      signIn={async (...args) => setUser(await signIn(...args))}
      signOut={() => {
        setUser(null);
        return signOut();
      }}
    >
      {children}
    </AuthProvider>
  );
}

function withStore({ user, ...config }, adapt = (auth) => auth) {
  const auth = adapt(createAuth({ getUser: () => user, ...config }));
  return ({ children }) => <AuthProvider auth={auth}>{children}</AuthProvider>;
}

/** What a provider can be given. Each turns `{ user, signIn, signOut }` into a provider. */
export const SOURCES = {
  'a store': withStore,
  "an app's own store": (config) =>
    withStore(config, (auth) => Object.fromEntries(Object.entries(auth))),
  'a user prop':
    ({ user, ...actions }) =>
    ({ children }) => (
      <Library first={user} {...actions}>
        {children}
      </Library>
    ),
};

/** Mounts `content` under one of {@link SOURCES}, and waits for the user to load. */
export async function mountSource(source, config, content, Root = Fragment) {
  const [Provider, probe] = [SOURCES[source](config), createProbe()];
  const view = render(
    <Provider>
      {probe.element}
      {content}
    </Provider>,
    { wrapper: Root },
  );
  await act(async () => {});
  return { ...view, auth: probe.current, text: () => view.container.textContent };
}

/** Starts `action` and lets React catch up, without waiting for it to end. */
export const start = (action) =>
  act(async () => {
    action();
  });

export const showPage = (persisted) =>
  start(() => window.dispatchEvent(new PageTransitionEvent('pageshow', { persisted })));
