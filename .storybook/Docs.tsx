import { DocsContext } from '@storybook/addon-docs/blocks';
import type { DocsContainerProps } from '@storybook/addon-docs/blocks';
import type { PropsWithChildren } from 'react';
import { convert, ThemeProvider } from 'storybook/theming';
import { themes } from './themes';

// Only for the spinner of a story that is loading.
const theme = convert(themes.light);

/**
 * What every docs page stands in. Storybook's own container brings styles that ours would have to
 * undo, and scrolls back to the address's heading whenever it renders.
 */
export const Docs = ({ context, children }: PropsWithChildren<DocsContainerProps>) => (
  <DocsContext.Provider value={context}>
    <ThemeProvider theme={theme}>{children}</ThemeProvider>
  </DocsContext.Provider>
);
