import type { HistoryValue } from 'enfold';
import { useState } from 'react';
import { Icon } from '../../frame/Icon';
import { Swatches } from '../../frame/Swatches';
import { Canvas, Thumbnail } from './Canvas';
import { COLORS } from './pictures';
import type { Pixels } from './pictures';
import './history.css';

export interface Props {
  picture: Pixels;
  grid: boolean;
}

export function Paint({ history, grid }: { history: HistoryValue<Pixels>; grid: boolean }) {
  const { state, pushHistory, replace, undo, redo, go, canUndo, canRedo, index, thread } = history;
  const [color, setColor] = useState(COLORS.Amber);
  const paint = (at: number) => (pixels: Pixels) => pixels.with(at, color);

  return (
    <div className="card paint">
      <div className="row spread">
        <Swatches label="Colour" colors={COLORS} value={color} onChange={setColor} />
        <div className="row">
          <button className="button square" aria-label="Undo" disabled={!canUndo} onClick={undo}>
            <Icon name="undo" />
          </button>
          <button className="button square" aria-label="Redo" disabled={!canRedo} onClick={redo}>
            <Icon name="redo" />
          </button>
        </div>
      </div>

      {/* A stroke pushes one entry and then replaces it, so it undoes as one. */}
      <Canvas
        pixels={state}
        grid={grid}
        onStart={(at) => pushHistory(paint(at))}
        onDrag={(at) => replace(paint(at))}
      />

      <ol className="timeline" aria-label="Timeline">
        {thread.map((pixels, at) => (
          <li key={at} className={at > index ? 'undone' : undefined}>
            <button
              aria-label={`Step ${at}`}
              aria-current={at === index && 'step'}
              onClick={() => go(at - index)}
            >
              <Thumbnail pixels={pixels} />
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}
