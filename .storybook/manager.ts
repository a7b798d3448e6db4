import { STORY_PREPARED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import type { State } from 'storybook/manager-api';
import '../stories/styles/tokens.css';
import { keepAnchorLast } from './address';
import { showMode, systemMode, watchMode } from './mode';
import { startSearch } from './search/Search';
import { themes } from './themes';

/** Holds whether the story on screen has controls. Without any, the panel would be empty. */
const HAS_CONTROLS = 'enfold/has-controls';

addons.setConfig({
  theme: themes[systemMode()],
  layout: { bottomPanelHeight: 180 },
  layoutCustomisations: {
    showPanel: (state: State, shown: boolean) => shown && state.addons?.[HAS_CONTROLS] === true,
  },
});

addons.register('enfold/mode', (api) => {
  showMode(systemMode());
  watchMode(addons.getChannel(), (mode) => {
    showMode(mode);
    api.setOptions({ theme: themes[mode] });
  });
});

addons.register(HAS_CONTROLS, (api) => {
  api.on(STORY_PREPARED, ({ argTypes }) => {
    api.setAddonState(HAS_CONTROLS, Object.keys(argTypes).length > 0);
  });
});

addons.register('enfold/address', keepAnchorLast);
addons.register('enfold/search', startSearch);
