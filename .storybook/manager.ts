import { addons } from 'storybook/manager-api';
import { systemMode, watchMode } from './mode';
import { themes } from './themes';

addons.setConfig({ theme: themes[systemMode()], layout: { bottomPanelHeight: 180 } });

addons.register('enfold/mode', (api) => {
  watchMode(addons.getChannel(), (mode) => api.setOptions({ theme: themes[mode] }));
});
