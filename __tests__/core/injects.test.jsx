import { memo } from 'react';
import { injects } from 'enfold';

test('injects returns the very HOC that it is given', () => {
  expect(injects(memo)).toBe(memo);
});

test('injects refuses what is no function', () => {
  expect(() => injects(undefined)).toThrow(/injects needs a function, but got undefined/);
});
