/**
 * Loads the component that a prop chooses on demand, and renders on the server too.
 *
 * The server renders the fallback. To send the component itself, `await Chart.preload('bar')`
 * before rendering there, and again before hydrating in the browser.
 *
 * @example
 * const Chart = lazyComponent({ bar: () => import('./Bar'), pie: () => import('./Pie') });
 * <Chart view="bar" values={[3, 1, 2]} />;
 */
'use client';
import { useFetcher } from 'enfold';
import type { ComponentType, ReactNode } from 'react';

export type LazyProps<View, Props> = Props & { view: View; fallback?: ReactNode };

export function lazyComponent<View extends string, Props extends object>(
  loaders: Record<View, () => Promise<{ default: ComponentType<Props> }>>,
) {
  const loaded = new Map<View, ComponentType<Props>>();

  async function preload(view: View) {
    const views = Object.keys(loaders);
    if (!views.includes(view)) throw new Error(`No view "${view}". Use ${views.join(' or ')}.`);
    if (!loaded.has(view)) loaded.set(view, (await loaders[view]()).default);
  }

  function Lazy({ view, fallback, ...props }: LazyProps<View, Props>) {
    const Loaded = loaded.get(view);
    const { error, fetch } = useFetcher(() => preload(view), {
      watch: [view],
      enabled: !Loaded,
      onError: (reason) => console.error(reason),
    });

    if (Loaded) return <Loaded {...(props as Props)} />;
    if (!error) return <>{fallback === undefined ? <progress aria-label="Loading" /> : fallback}</>;
    return (
      <p role="alert">
        This part could not be loaded.{' '}
        <button type="button" onClick={() => fetch()}>
          Try again
        </button>
      </p>
    );
  }

  return Object.assign(Lazy, { preload });
}
