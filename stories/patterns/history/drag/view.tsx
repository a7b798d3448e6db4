import type { HistoryValue } from 'enfold';
import type { KeyboardEvent, PointerEvent } from 'react';
import { Icon } from '../../../frame/Icon';
import { Card } from '../../../frame/parts';
import { useDrag } from './useDrag';
import './drag.css';

const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];
const HOURS = ['9:00', '10:00', '11:00', '12:00'];
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export const START = { day: 0, hour: 0 };

const within = (names: string[], at: number) =>
  Math.max(0, Math.min(names.length - 1, Math.floor(at)));

export function Board({ history }: { history: HistoryValue<typeof START> }) {
  const { state, pushHistory, group, undo, redo, canUndo, canRedo, index } = history;
  const { dragging, start } = useDrag(group);

  // Within one slot, or at an edge, this pushes an equal entry, which `isEqual` drops.
  const moveTo = (day: number, hour: number) =>
    pushHistory({ day: within(DAYS, day), hour: within(HOURS, hour) });

  function onPointerMove({ currentTarget, clientX, clientY }: PointerEvent) {
    if (!dragging) return;
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    moveTo(((clientX - left) / width) * DAYS.length, ((clientY - top) / height) * HOURS.length);
  }

  function onKeyDown(event: KeyboardEvent) {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    moveTo(state.day + arrow[0], state.hour + arrow[1]);
  }

  const buttons = (
    <div className="row">
      <button className="button square" aria-label="Undo" disabled={!canUndo} onClick={undo}>
        <Icon name="undo" />
      </button>
      <button className="button square" aria-label="Redo" disabled={!canRedo} onClick={redo}>
        <Icon name="redo" />
      </button>
    </div>
  );

  return (
    <Card title="This week" aside={buttons}>
      <div className="week-days muted" aria-hidden>
        {DAYS.map((day) => (
          <span key={day}>{day}</span>
        ))}
      </div>
      <div className="week" role="group" aria-label="Week" onPointerMove={onPointerMove}>
        <button
          className={dragging ? 'meeting lifted' : 'meeting'}
          aria-label={`Meeting at ${HOURS[state.hour]}`}
          style={{ gridColumn: state.day + 1, gridRow: state.hour + 1 }}
          onPointerDown={({ button }) => button === 0 && start()}
          onKeyDown={onKeyDown}
        >
          {HOURS[state.hour]}
        </button>
      </div>
      <div className="row spread">
        <output aria-label="Time">
          {DAYS[state.day]} {HOURS[state.hour]}
        </output>
        <output className="pill" aria-label="Steps">
          {index} to undo
        </output>
      </div>
      <small>
        {dragging ? 'Escape puts it back.' : 'Drag the meeting, or use the arrow keys.'}
      </small>
    </Card>
  );
}
