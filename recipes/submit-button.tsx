/**
 * A button that animates through progress to a tick or a cross, and respects reduced motion.
 *
 * Written for anime.js 4.
 *
 * @example <SubmitButton action={({ signal }) => save(draft, signal)}>Save</SubmitButton>
 */
'use client';
import { animate, utils } from 'animejs';
import { useFetcher } from 'enfold';
import type { FetchFunction } from 'enfold';
import { useEffect, useRef, useState } from 'react';
import type { ComponentPropsWithoutRef, MouseEvent } from 'react';

const RING = 'M12 2a10 10 0 0 1 0 20a10 10 0 0 1 0-20';
const TICK = 'M7 12.5l3.5 3.5l6.5-7';
const CROSS = 'M8.5 8.5l7 7m0-7l-7 7';

/** A line that draws itself up to the fraction `to`, from wherever it has got. */
function Stroke({ d, to, duration }: { d: string; to: number; duration: number }) {
  const path = useRef<SVGPathElement>(null);
  useEffect(() => {
    if (!path.current) return;
    const goal = { strokeDashoffset: 1 - to };
    const animation = window.matchMedia?.('(prefers-reduced-motion: reduce)').matches
      ? utils.set(path.current, goal)
      : animate(path.current, { ...goal, duration, ease: 'outQuart' });
    return () => void animation.cancel();
  }, [to, duration]);
  return (
    <path ref={path} d={d} pathLength={1} strokeDasharray={1} style={{ strokeDashoffset: 1 }} />
  );
}

export interface SubmitButtonProps extends Omit<ComponentPropsWithoutRef<'button'>, 'onClick'> {
  /** Runs in place of the form's own submission, once its fields are valid. */
  action: FetchFunction<unknown>;
  /** Milliseconds that the tick stays. A cross stays until the next try. Default: 2,000. */
  resetAfter?: number;
}

export function SubmitButton({ action, resetAfter = 2_000, children, ...rest }: SubmitButtonProps) {
  // Keys the icon, so that each try starts from an empty ring.
  const [attempt, setAttempt] = useState(0);
  const { data, error, loading, fetch, setData } = useFetcher(async (context) => {
    setAttempt(attempt + 1);
    await action(context);
    return true;
  });
  const status = loading ? 'Sending' : error ? 'Failed' : data ? 'Done' : null;

  useEffect(() => {
    if (status !== 'Done') return;
    const timer = setTimeout(() => setData(null), resetAfter);
    return () => clearTimeout(timer);
  }, [status, resetAfter, setData]);

  function submit(event: MouseEvent<HTMLButtonElement>) {
    event.preventDefault();
    const { form } = event.currentTarget;
    if (!loading && (!form || form.noValidate || form.reportValidity())) fetch();
  }

  // `aria-disabled`, because a `disabled` button would lose the keyboard's focus.
  return (
    <>
      <button type="submit" aria-disabled={loading} {...rest} onClick={submit}>
        {children}
        {status && (
          <svg key={attempt} aria-hidden viewBox="0 0 24 24" style={iconStyle}>
            <Stroke d={RING} to={loading ? 0.9 : 1} duration={loading ? 4_000 : 300} />
            {!loading && <Stroke d={error ? CROSS : TICK} to={1} duration={700} />}
          </svg>
        )}
      </button>{' '}
      <span role="status">{status}</span>
    </>
  );
}

const iconStyle = {
  width: '1.25em',
  marginBlock: '-0.25em',
  marginInlineStart: '0.5em',
  fill: 'none',
  stroke: 'currentColor',
  strokeWidth: 2,
};
