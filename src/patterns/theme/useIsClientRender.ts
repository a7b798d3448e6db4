'use client';
import { useSyncExternalStore } from '../../core/react/hooks.js';

const subscribe = () => () => {};

/** False on the server and while hydrating. React 16 and 17 cannot tell, so there always. */
export const useIsClientRender = (): boolean =>
  !!useSyncExternalStore &&
  // eslint-disable-next-line react-hooks/rules-of-hooks -- fixed for a version of React
  useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
