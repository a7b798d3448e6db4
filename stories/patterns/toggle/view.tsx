import type { ToggleValue } from 'enfold';
import { useId, useState } from 'react';
import { Icon } from '../../frame/Icon';
import { Menu } from './Menu';
import './toggle.css';

export interface Props {
  initiallyOpen: boolean;
  hint: string;
}

function Tooltip({ state, children }: { state: ToggleValue; children: string }) {
  const id = useId();
  return (
    <div className="anchor" onMouseEnter={state.show} onMouseLeave={state.hide}>
      <button
        className="button square quiet"
        aria-label="Who can see this"
        aria-describedby={state.on ? id : undefined}
        onFocus={state.show}
        onBlur={state.hide}
        onKeyDown={(event) => event.key === 'Escape' && state.hide()}
      >
        <Icon name="info" />
      </button>
      {state.on && (
        <div id={id} className="tooltip" role="tooltip">
          {children}
        </div>
      )}
    </div>
  );
}

interface FileRowProps {
  hint: string;
  menu: ToggleValue;
  tooltip: ToggleValue;
}

export function FileRow({ hint, menu, tooltip }: FileRowProps) {
  const [chosen, choose] = useState('');
  return (
    <div className="card file-row">
      <span className="tile">
        <Icon name="file" />
      </span>
      <span className="file-name">
        <strong>Report.pdf</strong>
        <small role="status">{chosen ? `Chose ${chosen}` : '2.4 MB'}</small>
      </span>
      <Tooltip state={tooltip}>{hint}</Tooltip>
      <Menu state={menu} items={['Share', 'Rename', 'Download']} onChoose={choose} />
    </div>
  );
}
