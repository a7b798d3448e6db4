// Chains of any length, in which each link reads what the link before it injected.

/** Each gives the code of link `n`, and how the next link reads a number from it. */
const KINDS = [
  (n, x) => [`withState('v${n}', 'set${n}', (p) => ${x})`, `p.v${n}`],
  (n, x) => [`withProps((p) => ({ v${n}: ${x} + 1, last: '${n}' }))`, `p.v${n}`],
  (n, x) => [`withHandlers({ on${n}: (p) => (by: number) => ${x} + by })`, `p.on${n}(1)`],
  (n, x) => [`withPropsOnChange(['start'], (p) => ({ v${n}: ${x} }))`, `p.v${n}`],
  (n, x) => [`withToggle({ name: 't${n}', initial: (p) => ${x} > 0 })`, `Number(p.t${n}.on)`],
  (n, x) => [`withFetcher('f${n}', async (p) => ${x})`, `(p.f${n}Fetcher.data ?? 0)`],
  (n, x) => [`branch((p) => ${x} > 9, renderNothing)`, x],
  (n, x) => [
    `withStateHandlers((p) => ({ v${n}: ${x} }), { add${n}: (s) => () => ({ v${n}: s.v${n} + 1 }) })`,
    `p.v${n}`,
  ],
  (n, x) => [`withHistory((p) => ${x}, { name: 'h${n}' })`, `p.h${n}.state`],
  (n, x) => [`withHook((p) => ({ v${n}: React.useRef(${x}).current }))`, `p.v${n}`],
];

const FIRST = 'withProps((p: { start: number }) => ({ v0: p.start }))';
const upTo = (length) => Array.from({ length: length - 1 }, (_, index) => index + 1);

function mixedLinks(length) {
  let read = 'p.v0';
  const later = upTo(length).map((n) => {
    const [code, next] = KINDS[n % KINDS.length](n, read);
    read = next;
    return code;
  });
  return [FIRST, ...later];
}

const flat = (links) => `compose(\n${links.join(',\n')})`;
const readsBefore = (n) => `withProps((p) => ({ v${n}: p.v${n - 1} + 1 }))`;

/** A module that applies `chain`, and fails to compile if its props are not checked. */
const app = (chain) => `
import * as React from 'react';
import { branch, compose, renderNothing, withFetcher, withHandlers, withHistory } from 'enfold';
import { withHook, withProps, withPropsOnChange, withState } from 'enfold';
import { withStateHandlers, withToggle } from 'enfold';
import * as R from 'enfold/recompose';
declare function foreign<Name extends string>(name: Name):
  <P>(Base: React.ComponentType<P & Record<Name, number>>) => React.ComponentType<P>;
const Enhanced = ${chain}((_: { v0: number; title: string }) => null);
export const right = <Enhanced start={1} title="a" />;
// @ts-expect-error
export const wrong = <Enhanced start={1} />;
`;

export const CHAINS = {
  mixed: (length) => app(flat(mixedLinks(length))),
  nested: (length) =>
    app(upTo(length).reduce((inner, n) => flat([inner, readsBefore(n)]), flat([FIRST]))),
  foreign: (length) =>
    app(flat([FIRST, ...upTo(length).map((n) => (n % 2 ? `foreign('v${n}')` : readsBefore(n)))])),
  recompose: (length) =>
    app(
      `R.compose<{ v0: number; title: string }, { start: number; title: string }>(${upTo(length + 1)
        .map((n) => `R.withProps((p: { v${n - 1}: number }) => ({ v${n}: p.v${n - 1} }))`)
        .join(',\n')})`,
    ),
};
