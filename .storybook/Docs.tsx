import { DocsContainer, Unstyled } from '@storybook/addon-docs/blocks';
import type { DocsContainerProps } from '@storybook/addon-docs/blocks';
import { useSyncExternalStore } from 'react';
import type { PropsWithChildren } from 'react';
import type { Mode } from './mode';
import { themes } from './themes';

const page = document.documentElement;

function subscribe(onChange: () => void) {
  const observer = new MutationObserver(onChange);
  observer.observe(page, { attributeFilter: ['data-theme'] });
  return () => observer.disconnect();
}

/** What every docs page stands in: Storybook's blocks in the page's mode, and our own styles. */
export function Docs({ context, children }: PropsWithChildren<DocsContainerProps>) {
  const mode = useSyncExternalStore(subscribe, () => page.dataset.theme as Mode);
  return (
    <DocsContainer context={context} theme={themes[mode]}>
      <Unstyled>
        <main className="page">{children}</main>
      </Unstyled>
    </DocsContainer>
  );
}
