import { assertFunction, misuse } from '../../core/errors/misuse.js';
import type { FetcherOptions } from './types.js';

const isAmount = (value: unknown): boolean => typeof value === 'number' && value >= 0;

export function checkInterval(name: string, interval: unknown): void {
  if (interval == null || interval === false || isAmount(interval)) return;
  throw misuse(
    name,
    'pollInterval to be a number of milliseconds, or a function that returns one',
    interval,
    'Write pollInterval: 5000, or false to stop.',
  );
}

export function checkOptions(name: string, options: unknown = {}): void {
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw misuse(name, 'an object of options', options, 'Write { watch: [id] }, for example.');
  }
  const { watch, pollInterval, retry = 0, onSuccess, onError } = options as FetcherOptions<never>;
  if (watch != null && !Array.isArray(watch)) {
    throw misuse(name, 'watch to be an array', watch, 'Write watch: [id].');
  }
  if (typeof pollInterval !== 'function') checkInterval(name, pollInterval);
  if (typeof retry !== 'function' && !isAmount(retry)) {
    throw misuse(name, 'retry to be a count or a function', retry, 'Write retry: 3.');
  }
  if (onSuccess != null) assertFunction(name, onSuccess, 'onSuccess: (data) => ...');
  if (onError != null) assertFunction(name, onError, 'onError: (error) => ...');
}
