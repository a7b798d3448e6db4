'use client';
import { useEffect, useState } from 'react';
import { useInsertionEffect, useSyncExternalStore } from '../../core/react/hooks.js';
import { useLatest } from '../../core/react/useLatest.js';
import { hasActivity } from '../../core/react/version.js';
import type { Config } from './call.js';
import { createFetcher } from './createFetcher.js';
import type { FetcherStore } from './createFetcher.js';
import type { Snapshot } from './snapshot.js';

/** React 16 and 17 have no transitions, so nothing needs to subscribe there. */
const useExternalStore = <T>(subscribe: (notify: () => void) => () => void, read: () => T): T =>
  // eslint-disable-next-line react-hooks/rules-of-hooks -- fixed for a version of React
  useSyncExternalStore ? useSyncExternalStore(subscribe, read, read) : read();

/** A fetcher's store, tied to the life of this component, and the snapshot to render. */
export function useFetcherStore<Data>(
  config: Config<Data>,
  first: () => Snapshot<Data>,
): [FetcherStore<Data>, Snapshot<Data>] {
  const latest = useLatest(config);
  const [state, setState] = useState(first);
  const [{ store, subscribe, readUrgent, mount, show }] = useState(() =>
    connect(latest, state, setState),
  );
  const urgent = useExternalStore(subscribe, readUrgent);
  (useInsertionEffect || useEffect)(mount, [mount]);
  useEffect(show, [show]);
  return [store, urgent.version > state.version ? urgent : state];
}

/** Makes the store, and the functions through which React and the store hear of each other. */
function connect<Data>(
  config: { readonly current: Config<Data> },
  first: Snapshot<Data>,
  setState: (snapshot: Snapshot<Data>) => void,
) {
  let urgent = first;
  let notify: (() => void) | undefined;
  let isMounted = true;
  let isShown = false;

  /** State that is set in a form's action waits for its end. An external store never waits. */
  function publish(snapshot: Snapshot<Data>, isUrgent?: boolean): void {
    if (!isUrgent || !notify) return setState(snapshot);
    urgent = snapshot;
    notify();
  }
  const store = createFetcher(config, first, publish, () => isMounted);

  /** StrictMode and hot reload clean effects up only to set them up again at once. */
  function releaseUnlessBack(): void {
    Promise.resolve().then(() => {
      if (isShown && isMounted) return;
      // Before <Activity>, only unmounting gets here. Under a fallback it skips insertion effects.
      if (!hasActivity) isMounted = false;
      store.release();
    });
  }

  return {
    store,
    readUrgent: () => urgent,
    subscribe(listener: () => void) {
      notify = listener;
      return () => {
        notify = undefined;
      };
    },
    /** An insertion effect, which lasts while an <Activity> is hidden. */
    mount() {
      isMounted = true;
      return () => {
        isMounted = false;
        releaseUnlessBack();
      };
    },
    show() {
      isShown = true;
      return () => {
        isShown = false;
        if (isMounted) releaseUnlessBack();
        else store.release();
      };
    },
  };
}
