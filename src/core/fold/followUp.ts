'use client';
import { runCallbacks } from './cells.js';
import { useAfterCommit, useSyncExternalStore } from '../react/effects.js';
import type { Frame, Instance } from './frame.js';

const subscribe = () => (): void => {};

/**
 * Runs the setters' callbacks, and keeps a bypassed draft off the screen (see handlersStep.ts).
 * These two hooks cost more than the rest of a chain, and few renders need them. So a wrapper
 * renders this as a component beside its base, only then. For React 18 and later.
 */
export function useFollowUp({ instance, frame }: { instance: Instance; frame: Frame }): null {
  useAfterCommit(() => runCallbacks(frame.cells));
  // Before React commits a render that it paused, it reads every store again. If one has changed
  // since it was rendered, React does the whole render over, without pausing.
  let rendered = false;
  const isTorn = (): unknown => rendered && instance.bypassed && instance.committed !== frame;
  (useSyncExternalStore as NonNullable<typeof useSyncExternalStore>)(subscribe, isTorn, isTorn);
  rendered = true;
  return null;
}
