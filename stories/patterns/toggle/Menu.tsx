import type { ToggleValue } from 'enfold';
import { useRef } from 'react';
import type { KeyboardEvent } from 'react';
import { Icon } from '../../frame/Icon';

interface MenuProps {
  state: ToggleValue;
  items: string[];
  onChoose: (item: string) => void;
}

export function Menu({ state, items, onChoose }: MenuProps) {
  const trigger = useRef<HTMLButtonElement>(null);

  function close() {
    state.hide();
    trigger.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === 'Escape') close();
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    state.show();
    const all = [...event.currentTarget.querySelectorAll<HTMLElement>('[role=menuitem]')];
    const at = all.indexOf(event.target as HTMLElement);
    all.at(event.key === 'ArrowDown' ? (at + 1) % all.length : Math.max(at, 0) - 1)?.focus();
  }

  return (
    <div
      className="anchor"
      onKeyDown={onKeyDown}
      onBlur={(event) => event.currentTarget.contains(event.relatedTarget) || state.hide()}
    >
      <button
        ref={trigger}
        className="button"
        // Without this, Safari does not focus a clicked button, and no blur would close the menu.
        tabIndex={0}
        aria-haspopup="menu"
        aria-expanded={state.on}
        onClick={state.toggle}
      >
        Actions <Icon name="chevron" />
      </button>
      {state.on && (
        <div className="menu" role="menu" aria-label="Actions">
          {items.map((item) => (
            <button
              key={item}
              role="menuitem"
              tabIndex={-1}
              onClick={() => {
                onChoose(item);
                close();
              }}
            >
              {item}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
