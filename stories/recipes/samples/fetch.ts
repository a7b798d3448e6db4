import { delay } from '../../frame/delay';

type Routes = Record<string, () => Response>;

/**
 * Answers `fetch` for these paths from inside the page, since a static site has no server. For a
 * story's `beforeEach`: it returns the function that undoes it.
 */
export function answerFetch(routes: Routes): () => void {
  const real = window.fetch;
  window.fetch = async (input, init) => {
    const route = routes[String(input)];
    if (!route) return real(input, init);
    await delay(250, init?.signal ?? undefined);
    return route();
  };
  return () => (window.fetch = real);
}
