import type { ComponentProps, MouseEvent } from 'react';
import { NAVIGATE_URL } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';

/**
 * A link out of Storybook's frame. One to a heading of this page (`#limits`) or to another page
 * (`./?path=/docs/install--overview`) is followed with no reload. Any other opens a new tab.
 */
export function Link({ href = '', ...props }: ComponentProps<'a'>) {
  const isOnPage = href.startsWith('#');
  if (!isOnPage && !href.startsWith('./?path=')) {
    return <a href={href} target="_blank" rel="noreferrer" {...props} />;
  }

  function navigate(event: MouseEvent) {
    const opensElsewhere = event.metaKey || event.ctrlKey || event.shiftKey;
    if (opensElsewhere || window.parent === window) return;
    event.preventDefault();
    addons.getChannel().emit(NAVIGATE_URL, href.replace('./', ''));
  }
  const { pathname, search } = window.parent.location;
  return (
    <a
      href={isOnPage ? pathname + search + href : href}
      target="_top"
      onClick={navigate}
      {...props}
    />
  );
}
