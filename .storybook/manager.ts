import { addons } from 'storybook/manager-api';
import { systemMode, watchMode } from './mode';
import { themes } from './themes';

addons.setConfig({ theme: themes[systemMode()] });

addons.register('enfold/mode', (api) => {
  watchMode(addons.getChannel(), (mode) => api.setOptions({ theme: themes[mode] }));
});
