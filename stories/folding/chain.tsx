import { compose, withHandlers, withProps, withState, withToggle } from 'enfold';
import type { ComponentType } from 'react';
import { Order } from './Order';

type Props = { price: number };
type Hoc = (Base: ComponentType) => ComponentType;

/** One chain of five links, with `between` in each of its gaps. */
const chain = (between: Hoc) =>
  compose(
    withProps(({ price }: Props) => ({ cents: price * 100 })),
    between,
    withToggle({ name: 'gift' }),
    between,
    withState('count', 'setCount', 1),
    between,
    withHandlers({ add: (props) => () => props.setCount((count) => count + 1) }),
    between,
    withProps(({ cents, count }) => ({ total: cents * count })),
  )(Order);

// Links that touch fold into one component.
export const Folded = chain((Base) => Base);

// Any component between two links keeps them apart.
export const Unfolded = chain(
  (Base) =>
    function PassThrough(props) {
      return <Base {...props} />;
    },
);
