import { GLOBALS_UPDATED, NAVIGATE_URL } from 'storybook/internal/core-events';
import type { API } from 'storybook/manager-api';
import type { Place } from '../stories/manual/types';

/**
 * Storybook writes the mode after the anchor, as in `#limits&globals=theme:dark`, where neither
 * can be read again. This puts it back into the query.
 */
export function keepAnchorLast(api: API): void {
  function repair() {
    const [anchor, ...params] = location.hash.split('&');
    if (params.length === 0) return;
    api.navigateUrl([location.search, ...params].join('&') + anchor, { replace: true });
  }
  api.on(GLOBALS_UPDATED, () => queueMicrotask(repair));
}

/** The address of a story, or of a page at one of its headings. */
export const addressOf = ({ storyId, anchor }: Place): string =>
  anchor ? `?path=/docs/${storyId}#${anchor}` : `?path=/story/${storyId}`;

export function goTo(api: API, place: Place): void {
  const isOnPage = place.anchor && api.getUrlState().storyId === place.storyId;
  if (isOnPage) api.emit(NAVIGATE_URL, `#${place.anchor}`);
  else api.navigateUrl(addressOf(place), {});
}
