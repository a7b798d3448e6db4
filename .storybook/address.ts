import { GLOBALS_UPDATED, NAVIGATE_URL } from 'storybook/internal/core-events';
import type { API } from 'storybook/manager-api';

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

/** Opens a story, or a page at one of its headings. */
export function goTo(api: API, storyId: string, anchor?: string): void {
  if (!anchor) api.selectStory(storyId);
  else if (api.getUrlState().storyId === storyId) api.emit(NAVIGATE_URL, `#${anchor}`);
  else api.navigateUrl(`?path=/docs/${storyId}#${anchor}`, {});
}
