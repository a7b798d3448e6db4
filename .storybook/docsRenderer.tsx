import { DocsContext } from '@storybook/addon-docs/blocks';
import type { DocsContextProps } from '@storybook/addon-docs/blocks';
import type { ComponentType } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Root } from 'react-dom/client';
import { convert, ThemeProvider } from 'storybook/theming';
import { themes } from './themes';

// Only for the spinner of a story that is loading.
const theme = convert(themes.light);

let root: Root | undefined;
let shown: DocsContextProps | undefined;

/**
 * Draws the docs pages. Storybook's own renderer mounts a page afresh when the mode is switched,
 * which loses the reader's place and the demos' state, and often reloads the frame.
 */
export const docsRenderer = {
  render(context: DocsContextProps, { page: Page }: { page: ComponentType }, element: Element) {
    if (context === shown) return;
    shown = context;
    root ??= createRoot(element);
    flushSync(() =>
      root?.render(
        <DocsContext.Provider value={context}>
          <ThemeProvider theme={theme}>
            <Page />
          </ThemeProvider>
        </DocsContext.Provider>,
      ),
    );
  },

  unmount() {
    root?.unmount();
    root = undefined;
    shown = undefined;
  },
};
