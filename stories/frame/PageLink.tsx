import type { ComponentProps, MouseEvent } from 'react';
import { NAVIGATE_URL } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';

/** A link to another page of this Storybook, such as `/docs/patterns-toggle--overview`. */
export function PageLink({ to, ...props }: { to: string } & ComponentProps<'a'>) {
  function navigate(event: MouseEvent) {
    const opensElsewhere = event.metaKey || event.ctrlKey || event.shiftKey;
    if (opensElsewhere || window.parent === window) return;
    event.preventDefault();
    addons.getChannel().emit(NAVIGATE_URL, `?path=${to}`);
  }
  return <a href={`./?path=${to}`} target="_top" onClick={navigate} {...props} />;
}
