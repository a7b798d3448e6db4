// The floor: each chain as a person writes it with hooks, giving the same base the same props.
import { memo, useCallback, useLayoutEffect, useMemo, useState } from 'react';
import { calls, foreign, Spinner } from './chains.mjs';

export const chains = {
  pure: memo,
  state: (Base) =>
    function State(props) {
      const [count, setCount] = useState(0);
      return <Base {...props} count={count} setCount={setCount} />;
    },
  handlers: (Base) =>
    function Handlers(props) {
      const [count, setCount] = useState(0);
      const [open, setOpen] = useState(false);
      const add = useCallback(() => setCount((now) => now + 1), []);
      const flip = useCallback(() => setOpen((now) => !now), []);
      return (
        <Base
          {...props}
          count={count}
          setCount={setCount}
          open={open}
          setOpen={setOpen}
          add={add}
          flip={flip}
        />
      );
    },
  form: (Base) =>
    function Form(props) {
      const { unit = 1 } = props;
      const [amount, setAmount] = useState(0);
      const [note, setNote] = useState('');
      const cost = amount * unit;
      const raise = useCallback(() => setAmount((now) => now + 1), []);
      const clear = useCallback(() => setNote(''), []);
      return (
        <Base
          {...props}
          unit={unit}
          amount={amount}
          setAmount={setAmount}
          note={note}
          setNote={setNote}
          cost={cost}
          raise={raise}
          clear={clear}
          total={cost + props.step}
        />
      );
    },
  container(Base) {
    const Pure = memo(Base);
    return foreign(function Container(props) {
      const [page, setPage] = useState(0);
      const next = useCallback(() => setPage((now) => now + 1), []);
      const offset = useMemo(() => page, [page]);
      useLayoutEffect(() => void calls.mounted++, []);
      useLayoutEffect(() => void calls.updated++);
      const Shown = props.loading ? Spinner : Pure;
      return <Shown {...props} page={page} setPage={setPage} next={next} offset={offset} />;
    });
  },
};
