import type { Preview } from '@storybook/react-vite';
import { addons } from 'storybook/preview-api';
import { configure } from 'storybook/test';
import { PatternPage } from '../stories/frame/PatternPage';
import { withFrame } from '../stories/frame/withFrame';
import '../stories/styles/index.css';
import { Docs } from './Docs';
import { systemMode, watchMode } from './mode';
import type { Mode } from './mode';

const showMode = (mode: Mode) => (document.documentElement.dataset.theme = mode);
showMode(systemMode());
watchMode(addons.getChannel(), showMode);

// A demo's words are also in the source beside it, where queries must not find them.
configure({ defaultIgnore: 'script, style, .source *, .heading *', asyncUtilTimeout: 10_000 });

const preview: Preview = {
  decorators: [withFrame],
  // A play function would leave a focus ring on what it clicked last. An open menu needs the focus.
  afterEach({ canvasElement, viewMode }) {
    if (viewMode !== 'story') return;
    canvasElement.querySelector<HTMLElement>(':focus:not([aria-expanded=true])')?.blur();
  },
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
    docs: { container: Docs, page: PatternPage },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Folding',
          'Patterns',
          ['State', 'Toggle', 'Fetcher', 'Theme', 'History', 'Auth', 'Style'],
          'Recipes',
          ['Overview'],
        ],
      },
    },
  },
};

export default preview;
