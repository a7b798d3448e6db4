'use client';
import { addStep, link } from '../core/fold/index.js';
import type { Step } from '../core/fold/index.js';
import type { Props } from '../core/types/enhancer.js';
import { assertName } from './checks.js';
import type { LooseEnhancer } from './types.js';

type Fields<Given, Name> = Name extends keyof Given ? NonNullable<Given[Name]> : unknown;

export const flattenPropStep = (name: string): Step =>
  addStep((props: Props) => ({ ...(props[name] as object) }));

/** Adds the fields of the prop `name` as props, and keeps that prop too. */
export function flattenProp<Name extends string, Given>(
  name: Name,
): LooseEnhancer<Given, Fields<Given, Name>> {
  if (process.env.NODE_ENV !== 'production') assertName('flattenProp', name, "flattenProp('user')");
  return link('flattenProp', flattenPropStep(name));
}
