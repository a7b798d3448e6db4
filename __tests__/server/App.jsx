import { AuthProvider, createAuth, ThemeProvider, ThemeScript } from 'enfold';
import { lazy, StrictMode, Suspense } from 'react';
import { EveryForm } from './EveryForm.jsx';

const sampleUser = { id: 1, name: 'Sample User' };

/**
 * The page, as an element. With `late`, a promise, its content waits for that inside Suspense.
 * With `store`, the user comes from `createAuth`, and so is not known on the server.
 */
export function createApp({ late, store, user = sampleUser, nonce, theme } = {}) {
  const Content = late ? lazy(() => late.then(() => ({ default: EveryForm }))) : EveryForm;
  const session = store ? { auth: createAuth({ getUser: async () => user }) } : { user };
  return (
    <StrictMode>
      <ThemeScript storageKey="mode" nonce={nonce} />
      <ThemeProvider storageKey="mode" nonce={nonce} theme={theme}>
        <AuthProvider {...session}>
          <ThemeProvider theme={{ number: { radius: 9 } }}>
            {late ? (
              <Suspense fallback={<p>Waiting</p>}>
                <Content />
              </Suspense>
            ) : (
              <Content />
            )}
          </ThemeProvider>
        </AuthProvider>
      </ThemeProvider>
    </StrictMode>
  );
}
