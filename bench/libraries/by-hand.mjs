// The floor: for each chain, one hooks component that gives the base the same props.
import { useFetcher, useHistory, useTheme, useToggle } from 'enfold';
import { createElement, useCallback, useState } from 'react';
import { foreign } from '../chains.mjs';

function useCounter(initial) {
  const [count, setCount] = useState(initial);
  return [count, setCount, useCallback(() => setCount((n) => n + 1), [])];
}

const six = (Base) =>
  function Six(props) {
    const [a, setA, addA] = useCounter(0);
    const [b, setB, addB] = useCounter(1);
    const totalA = a + props.step;
    return createElement(
      Base,
      Object.assign({ a, setA, addA, totalA, b, setB, addB, totalB: b + totalA }, props),
    );
  };

export const chains = {
  1: (Base) =>
    function One(props) {
      const [a, setA] = useState(0);
      return createElement(Base, Object.assign({ a, setA }, props));
    },
  3: (Base) =>
    function Three(props) {
      const [a, setA, addA] = useCounter(0);
      return createElement(Base, Object.assign({ a, setA, addA, totalA: a + props.step }, props));
    },
  6: six,
  12: (Base) =>
    function Twelve(props) {
      const [a, setA, addA] = useCounter(0);
      const [b, setB, addB] = useCounter(1);
      const [c, setC, addC] = useCounter(1);
      const [d, setD, addD] = useCounter(1);
      const totalA = a + props.step;
      const totalB = b + totalA;
      const totalC = c + totalB;
      const totalD = d + totalC;
      // prettier-ignore
      const own = { a, setA, addA, totalA, b, setB, addB, totalB, c, setC, addC, totalC, d, setD, addD, totalD };
      return createElement(Base, Object.assign(own, props));
    },
  foreign: (Base) => foreign(six(Base)),
  patterns: (Base) =>
    function Patterns(props) {
      const history = useHistory(0);
      const { on: toggledOn, toggle, show, hide } = useToggle(true);
      const usersFetcher = useFetcher(async () => []);
      const own = {
        history,
        toggledOn,
        toggle,
        show,
        hide,
        usersFetcher,
        fetchUsers: usersFetcher.fetch,
      };
      return createElement(Base, Object.assign(own, useTheme(), props));
    },
};
