import { useEffect } from 'react';
import { NAVIGATE_URL } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';

const VISITOR_EVENTS = ['wheel', 'pointerdown', 'keydown', 'touchstart'];

/**
 * Scrolls to the heading that the address names. Demos and images load late and push it down, so
 * it is held in place until the visitor takes over.
 */
export function useAnchor(): void {
  useEffect(() => {
    let held: HTMLElement | null = null;
    const scroll = () => held?.scrollIntoView({ behavior: 'instant' });
    const release = () => (held = null);

    function goTo(url: string) {
      if (!url.startsWith('#')) return;
      // For a moment, Storybook may have put its own parameters after the anchor.
      const [anchor = ''] = url.slice(1).split('&');
      held = document.getElementById(decodeURIComponent(anchor));
      scroll();
    }
    function followHistory() {
      release();
      if (parent.location.hash) goTo(parent.location.hash);
      else scrollTo(0, 0);
    }

    goTo(parent.location.hash);

    const listening = new AbortController();
    const { signal } = listening;
    for (const type of VISITOR_EVENTS) addEventListener(type, release, { signal, passive: true });
    parent.addEventListener('popstate', followHistory, { signal });
    const observer = new ResizeObserver(scroll);
    observer.observe(document.body);
    addons.getChannel().on(NAVIGATE_URL, goTo);

    return () => {
      listening.abort();
      observer.disconnect();
      addons.getChannel().off(NAVIGATE_URL, goTo);
    };
  }, []);
}
