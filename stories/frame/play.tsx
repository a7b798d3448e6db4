// Storybook runs a play function as soon as its story opens. Ours wait for the Play button.
import { useSyncExternalStore } from 'react';
import { FORCE_REMOUNT } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import { Icon } from './Icon';

/** The story that was asked to play, until it has played. */
let requested: string | undefined;
const listeners = new Set<() => void>();

function request(storyId: string | undefined) {
  requested = storyId;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Wrap every play function in this. */
export function onRequest<Context extends { id: string }>(
  play: (context: Context) => Promise<void> | void,
) {
  return async (context: Context): Promise<void> => {
    if (requested !== context.id) return;
    try {
      await play(context);
      // It has left the page scrolled to what it clicked last.
      scrollTo(0, 0);
    } finally {
      request(undefined);
    }
  };
}

/** Starts the story afresh, and lets its play function use it. */
export function PlayButton({ storyId }: { storyId: string }) {
  const playing = useSyncExternalStore(subscribe, () => requested === storyId);
  function play() {
    request(storyId);
    addons.getChannel().emit(FORCE_REMOUNT, { storyId });
  }
  return (
    <button className="button" disabled={playing} onClick={play}>
      <Icon name="play" /> {playing ? 'Playing…' : 'Play'}
    </button>
  );
}
