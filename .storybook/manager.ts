import { addons } from 'storybook/manager-api';
import type { State } from 'storybook/manager-api';
import '../stories/styles/tokens.css';
import { keepAnchorLast } from './address';
import { showMode, systemMode, watchMode } from './mode';
import { startSearch } from './search/Search';
import { themes } from './themes';

function hasControls({ index, storyId }: State): boolean {
  const entry = index?.[storyId];
  return entry?.type === 'story' && Object.keys(entry.argTypes ?? {}).length > 0;
}

addons.setConfig({
  theme: themes[systemMode()],
  layout: { bottomPanelHeight: 180 },
  layoutCustomisations: {
    showPanel: (state: State, shown: boolean) => shown && hasControls(state),
  },
});

addons.register('enfold/mode', (api) => {
  showMode(systemMode());
  watchMode(addons.getChannel(), (mode) => {
    showMode(mode);
    api.setOptions({ theme: themes[mode] });
  });
});

addons.register('enfold/address', keepAnchorLast);
addons.register('enfold/search', startSearch);
