/** @jest-environment-options {"url": "https://app.test/login"} */
import { safeReturnTo } from 'enfold';
import fc from 'fast-check';

test.each([
  ['/orders/7?tab=items&next=//x#top', '/orders/7?tab=items&next=//x#top'],
  ['https://app.test/orders?tab=1', '/orders?tab=1'],
  ['https://app.test/', '/'],
  ['/a/../café menu', '/caf%C3%A9%20menu'],
])('%s gives %s', (value, path) => expect(safeReturnTo(value, '/home')).toBe(path));

test.each([
  ...['//other.test', '/\\other.test', '\\/other.test', '/\t/other.test', ' //other.test'],
  ...['/.//other.test', '/a/..//other.test', '/%2e/\\other.test', 'https://app.test//other.test'],
  ...['javascript:void 0', 'data:,text', 'blob:https://app.test/1', 'http://app.test/'],
  ...['https://other.test/', 'https://app.test.other.test/', 'https://app.test@other.test/'],
  ...['https://app.test:8443/', '/a\r\nb', 'orders', '', null, undefined, 7, [['/list']]],
])('%j gives the fallback', (value) => {
  expect([safeReturnTo(value), safeReturnTo(value, '/home')]).toEqual(['/', '/home']);
});

test('any string gives a path that resolves to the same origin, and stays as it is', () => {
  const marks = [
    '/',
    '/',
    '\\',
    '.',
    '..',
    '%2e',
    '%2f',
    '\t',
    '\n',
    '\0',
    ' ',
    '@',
    ':',
    '?',
    '#',
  ];
  const piece = fc.constantFrom(...marks, 'other.test', 'https:', 'https://app.test');
  const anyText = fc.oneof(fc.string({ unit: piece }), fc.string({ unit: 'binary' }), fc.webUrl());
  fc.assert(
    fc.property(fc.constantFrom('', '/', '/.', 'https://app.test'), anyText, (start, rest) => {
      const path = safeReturnTo(start + rest);
      expect(path).toMatch(/^\/[!-~ ]*$/);
      expect(new URL(path, location.href).origin).toBe('https://app.test');
      expect(safeReturnTo(path)).toBe(path);
    }),
    { numRuns: 2000 },
  );
});
