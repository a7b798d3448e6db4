import type { Channel } from 'storybook/internal/channels';
import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';

export type Mode = 'light' | 'dark';

export const systemMode = (): Mode =>
  matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';

/** Chooses the colours of stories/styles/tokens.css. */
export function showMode(mode: Mode): void {
  document.documentElement.dataset.theme = mode;
}

/** Calls `listener` with the toolbar's mode, at the start and whenever it is switched. */
export function watchMode(channel: Channel, listener: (mode: Mode) => void): void {
  for (const event of [SET_GLOBALS, GLOBALS_UPDATED]) {
    channel.on(event, ({ globals }) => listener(globals.theme === 'dark' ? 'dark' : 'light'));
  }
}
