import type { SetValue } from 'enfold';
import { useState } from 'react';
import type { ComponentType } from 'react';
import { Icon } from '../../../frame/Icon';
import { Card } from '../../../frame/parts';

/** Without these props, a field keeps its own state. */
export interface CopiesProps {
  count?: number;
  onCount?: (count: number) => void;
}

export interface GiftProps {
  wrapped?: boolean;
  onWrap?: (wrapped: boolean) => void;
}

const IN_STOCK = 3;
const FRESH = { count: 1, wrapped: false };

interface OrderProps {
  Copies: ComponentType<CopiesProps>;
  Gift: ComponentType<GiftProps>;
}

/** The owner of both values. It refuses a count that is not in stock, and can clear the form. */
export function Order({ Copies, Gift }: OrderProps) {
  const [order, setOrder] = useState(FRESH);
  function onCount(count: number) {
    if (count >= 1 && count <= IN_STOCK) setOrder({ ...order, count });
  }

  return (
    <Card title="Pocket atlas" aside={<span className="pill">{IN_STOCK} in stock</span>}>
      <div className="row spread wrap">
        <Copies count={order.count} onCount={onCount} />
        <Gift wrapped={order.wrapped} onWrap={(wrapped) => setOrder({ ...order, wrapped })} />
      </div>
      <div className="row spread">
        <output className="figure" aria-label="Total">
          ${order.count * 20 + (order.wrapped ? 4 : 0)}
        </output>
        <button className="button quiet" onClick={() => setOrder(FRESH)}>
          Clear
        </button>
      </div>
    </Card>
  );
}

export const Stepper = ({ value, setValue }: { value: number; setValue: SetValue<number> }) => (
  <div className="row">
    <button className="button square" aria-label="Fewer" onClick={() => setValue((n) => n - 1)}>
      <Icon name="minus" />
    </button>
    <output aria-label="Copies">{value}</output>
    <button className="button square" aria-label="More" onClick={() => setValue((n) => n + 1)}>
      <Icon name="plus" />
    </button>
  </div>
);

export const Switch = ({ toggledOn, toggle }: { toggledOn: boolean; toggle: () => void }) => (
  <label className="row">
    <input type="checkbox" checked={toggledOn} onChange={toggle} />
    Gift wrap
  </label>
);
