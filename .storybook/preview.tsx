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
  // A play function leaves the page scrolled to what it clicked last, with a focus ring on that.
  afterEach({ canvasElement, viewMode }) {
    const focused = document.activeElement as HTMLElement;
    if (viewMode !== 'story' || !document.hasFocus() || !canvasElement.contains(focused)) return;
    scrollTo(0, 0);
    // An open menu would close.
    if (focused.ariaExpanded !== 'true') focused.blur();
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
          'Migrate',
          'Patterns',
          ['State', 'Toggle', 'Fetcher', 'Theme', 'History', 'Auth', 'Style'],
          'Tasks',
          'Recipes',
          ['Overview'],
        ],
      },
    },
  },
};

export default preview;
