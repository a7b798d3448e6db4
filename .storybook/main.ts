import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/react-vite';
import type { Channel } from 'storybook/internal/channels';
import { REQUEST_WHATS_NEW_DATA, RESULT_WHATS_NEW_DATA } from 'storybook/internal/core-events';
import { mergeConfig } from 'vite';
import { publishManual, watchManual } from './manual/publish.ts';
import { recipesModule, registryFolder } from './registry.ts';

const inCheckout = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

const manual = inCheckout('stories/generated');
publishManual(inCheckout(''), manual);

// The migrate page runs Babel, which reads this as it loads. A browser has no `process`.
const BABEL_FLAGS = { 'process.env.BABEL_TYPES_8_BREAKING': 'false' };

const config: StorybookConfig & { experimental_serverChannel: (channel: Channel) => Channel } = {
  framework: '@storybook/react-vite',
  stories: [
    // In the order of the sidebar.
    '../stories/generated/*.mdx',
    '../stories/!(recipes)/**/*.stories.tsx',
    '../stories/recipes/*.stories.tsx',
  ],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  docs: { defaultName: 'Overview' },
  staticDirs: [
    './public',
    { from: registryFolder(), to: '/r' },
    { from: `${manual}/public`, to: '/manual' },
  ],
  typescript: { reactDocgen: false },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: {
    // Keeps enfold's display names, which the folding page draws, and React's warnings.
    developmentModeForBuild: true,
    actions: false,
    backgrounds: false,
    changeDetection: false,
    measure: false,
    outline: false,
    menuOnboardingChecklist: false,
    sidebarOnboardingChecklist: false,
  },

  // The dev server downloads Storybook's news even when their notifications are off.
  experimental_serverChannel(channel) {
    channel.removeAllListeners(REQUEST_WHATS_NEW_DATA);
    channel.on(REQUEST_WHATS_NEW_DATA, () =>
      channel.emit(RESULT_WHATS_NEW_DATA, { data: { status: 'ERROR' } }),
    );
    return channel;
  },

  viteFinal: (base) =>
    mergeConfig(base, {
      plugins: [recipesModule(), watchManual(inCheckout(''), manual)],
      // node_modules may be a link to somewhere else.
      server: { fs: { allow: [inCheckout(''), realpathSync(inCheckout('node_modules'))] } },
      define: BABEL_FLAGS,
      optimizeDeps: { rolldownOptions: { transform: { define: BABEL_FLAGS } } },
      resolve: {
        alias: [
          { find: /^enfold$/, replacement: inCheckout('src/index.ts') },
          { find: /^enfold\/(emotion|mui)$/, replacement: inCheckout('src/bridges/$1.ts') },
          { find: 'virtual:homes', replacement: `${manual}/homes.json` },
        ],
      },
      build: {
        chunkSizeWarningLimit: 3000,
        rolldownOptions: {
          output: { keepNames: true },
          checks: { moduleLevelDirective: false },
        },
      },
    }),
};

export default config;
