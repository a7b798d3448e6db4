/**
 * Overrides props and blocks re-renders, by hand and with enfold, side by side.
 *
 * A higher-order component takes a component and returns another. One made by hand must also
 * forward the ref, name itself for DevTools and take what it injects out of the outer props.
 */
'use client';
import { getDisplayName, shouldUpdate, withProps } from 'enfold';
import { forwardRef, memo } from 'react';
import type { ComponentType } from 'react';

export function overridePropsByHand<Overrides extends object>(overrides: Overrides) {
  return <Props extends object>(Base: ComponentType<Props>) => {
    const Wrapper = forwardRef<unknown, Omit<Props, keyof Overrides>>((props, ref) => (
      <Base {...({ ...props, ...overrides } as object as Props)} {...(ref && { ref })} />
    ));
    Wrapper.displayName = `overrideProps(${getDisplayName(Base)})`;
    return Wrapper;
  };
}

/** The same with enfold. Beside other enhancers, it also folds into one component with them. */
export const overrideProps = withProps;

export function neverUpdateByHand<Props extends object>(Base: ComponentType<Props>) {
  const Wrapper = memo(
    forwardRef<unknown, Props>((props, ref) => (
      <Base {...(props as Props)} {...(ref && { ref })} />
    )),
    () => true,
  );
  Wrapper.displayName = `neverUpdate(${getDisplayName(Base)})`;
  return Wrapper;
}

/** The same with enfold. With either, the base's own state and contexts still update it. */
export const neverUpdate = shouldUpdate(() => false);
