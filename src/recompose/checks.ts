import { misuse } from '../core/errors/misuse.js';

export function assertName(name: string, value: unknown, example: string): void {
  if (typeof value === 'string' || typeof value === 'number') return;
  throw misuse(name, 'the name of a prop', value, `Write ${example}.`);
}

export function assertObject(name: string, value: unknown, example: string): void {
  if (typeof value === 'object' && value && !Array.isArray(value)) return;
  throw misuse(name, 'an object', value, `Write ${example}.`);
}

export function assertKeys(name: string, value: unknown, example: string): void {
  if (!Array.isArray(value)) throw misuse(name, 'an array of names', value, `Write ${example}.`);
}
