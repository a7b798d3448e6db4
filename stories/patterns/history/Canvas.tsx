import { useState } from 'react';
import type { KeyboardEvent } from 'react';
import { SIZE } from './pictures';
import type { Pixels } from './pictures';

interface CanvasProps {
  pixels: Pixels;
  grid: boolean;
  onStart: (pixel: number) => void;
  onDrag: (pixel: number) => void;
}

const MOVES: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -SIZE,
  ArrowDown: SIZE,
};

/** Pixels to paint with a pointer, or with the arrow keys and Enter. */
export function Canvas({ pixels, grid, onStart, onDrag }: CanvasProps) {
  const [cursor, setCursor] = useState(0);
  const [dragging, setDragging] = useState(false);

  function onKeyDown(event: KeyboardEvent) {
    const move = MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    (event.currentTarget.children[cursor + move] as HTMLElement | undefined)?.focus();
  }

  return (
    <div
      className={grid ? 'pixels ruled' : 'pixels'}
      role="group"
      aria-label="Drawing"
      onKeyDown={onKeyDown}
    >
      {pixels.map((color, at) => (
        <button
          key={at}
          aria-label={`Row ${Math.floor(at / SIZE) + 1}, column ${(at % SIZE) + 1}`}
          tabIndex={at === cursor ? 0 : -1}
          style={{ backgroundColor: color }}
          onFocus={() => setCursor(at)}
          onPointerDown={({ currentTarget, pointerId }) => {
            // A finger would otherwise stay bound to the first pixel.
            if (currentTarget.hasPointerCapture(pointerId)) {
              currentTarget.releasePointerCapture(pointerId);
            }
            setDragging(true);
            addEventListener('pointerup', () => setDragging(false), { once: true });
            onStart(at);
          }}
          onPointerEnter={() => dragging && onDrag(at)}
          // A click without `detail` comes from the keyboard.
          onClick={(event) => event.detail || onStart(at)}
        />
      ))}
    </div>
  );
}

export const Thumbnail = ({ pixels }: { pixels: Pixels }) => (
  <svg viewBox={`0 0 ${SIZE} ${SIZE}`} shapeRendering="crispEdges" aria-hidden>
    {pixels.map(
      (color, at) =>
        color && (
          <rect
            key={at}
            x={at % SIZE}
            y={Math.floor(at / SIZE)}
            width={1}
            height={1}
            fill={color}
          />
        ),
    )}
  </svg>
);
