import type { Preview } from '@storybook/react-vite';
import { addons } from 'storybook/preview-api';
import { configure } from 'storybook/test';
import { withFrame } from '../stories/frame/withFrame';
import '../stories/styles/index.css';
import { docsRenderer } from './docsRenderer';
import { showMode, systemMode, watchMode } from './mode';

showMode(systemMode());
watchMode(addons.getChannel(), showMode);

// A demo's words are also in the source beside it, where queries must not find them.
configure({ defaultIgnore: 'script, style, .source *, .heading *', asyncUtilTimeout: 10_000 });

const preview: Preview = {
  decorators: [withFrame],
  initialGlobals: { theme: systemMode() },
  globalTypes: {
    theme: {
      description: 'Light or dark',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
  },
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    controls: { disableSaveFromUI: true },
    docs: { renderer: () => docsRenderer },
  },
};

export default preview;
