'use client';
import { link } from '../core/fold/fold.js';
import { addStep } from '../core/fold/step.js';
import { assertName } from './checks.js';
import type { LooseEnhancer } from './types.js';

type Fields<Given, Name> = Name extends keyof Given ? NonNullable<Given[Name]> : unknown;

/** Adds the fields of the prop `name` as props, and keeps that prop too. */
export function flattenProp<Name extends string, Given>(
  name: Name,
): LooseEnhancer<Given, Fields<Given, Name>> {
  if (process.env.NODE_ENV !== 'production') assertName('flattenProp', name, "flattenProp('user')");
  return link(
    'flattenProp',
    addStep((props) => ({ ...(props[name] as object) })),
  ) as never;
}
