'use client';
import { useEffect, useRef } from 'react';

/** Warns when a state switches between controlled and uncontrolled. */
export function useControlWarning(controlled: boolean): void {
  const was = useRef(controlled);
  useEffect(() => {
    if (was.current === controlled) return;
    was.current = controlled;
    console.warn(
      `enfold: the state of useStateValue, useToggle, withState or withToggle switched from ${
        controlled ? 'uncontrolled to controlled' : 'controlled to uncontrolled'
      }. Give \`value\` (or \`on\`) always or never; for "no value", give null, not undefined.`,
    );
  }, [controlled]);
}
