import type { HistoryValue } from 'enfold';
import { useEffect, useState } from 'react';

/** While a drag lasts, its pushes are one group. Letting go keeps them; Escape takes them back. */
export function useDrag(group: HistoryValue<unknown>['group']) {
  const [dragging, setDragging] = useState(false);

  useEffect(() => {
    if (!dragging) return;
    const { end, cancel } = group();
    const listeners = new AbortController();
    const { signal } = listeners;
    const stop = () => setDragging(false);
    function drop() {
      end();
      stop();
    }
    addEventListener('pointerup', drop, { signal });
    addEventListener('pointercancel', stop, { signal });
    addEventListener('keydown', ({ key }) => key === 'Escape' && stop(), { signal });

    return () => {
      listeners.abort();
      // Does nothing after `end`.
      cancel();
    };
  }, [dragging, group]);

  return { dragging, start: () => setDragging(true) };
}
