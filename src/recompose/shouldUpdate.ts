'use client';
import { blockerStep, link } from '../core/fold/index.js';
import { assertFunction } from '../core/errors/misuse.js';
import type { TransparentEnhancer } from './types.js';

/** Updates the base only when `test` of the props last received and the next ones is true. */
export function shouldUpdate<Given>(
  test: (props: Given, nextProps: Given) => boolean,
): TransparentEnhancer<Given> {
  if (process.env.NODE_ENV !== 'production') {
    assertFunction('shouldUpdate', test, 'shouldUpdate((props, next) => props.id !== next.id)');
  }
  return link('shouldUpdate', blockerStep(test));
}
