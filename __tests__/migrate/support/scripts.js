// Generates what is done to a mounted chain: new props, calls and clicks.
import fc from 'fast-check';
import { action } from './links.js';

const { array, boolean, constant, constantFrom, integer, oneof, record, tuple } = fc;

const small = integer({ min: 0, max: 3 });
// A prop may be missing, or there and `undefined`.
const value = oneof(small, constant(undefined));
const props = record(
  { a: value, b: value, c: value, nested: constantFrom({ a: 2 }, { b: 1 }) },
  { requiredKeys: ['nested'] },
);
const call = record({
  name: action,
  value: constantFrom('number', 'updater', 'mutated'),
  number: small,
  withCallback: boolean(),
});
const step = oneof(record({ props }), constant({ flush: true }), {
  weight: 3,
  arbitrary: record({
    timing: constantFrom('batch', 'oneByOne'),
    actions: array(
      oneof({ weight: 2, arbitrary: call }, record({ click: integer({ min: 0, max: 1 }) })),
      { minLength: 1, maxLength: 3 },
    ),
  }),
});

export const script = record({
  props,
  steps: array(step, { minLength: 4, maxLength: 10 }),
  isStrict: tuple(boolean(), boolean()).map(([a, b]) => a && b),
});
