import type { ToggleValue } from 'enfold';
import { Icon } from '../frame/Icon';

interface OrderProps {
  count: number;
  total: number;
  gift: ToggleValue;
  add: () => void;
}

export function Order({ count, total, gift, add }: OrderProps) {
  return (
    <div className="order row spread wrap">
      <span>
        <output className="figure" aria-label="Total">
          ${total / 100}
        </output>
        <small>{count} × notebook</small>
      </span>
      <span className="row">
        <label>
          <input type="checkbox" checked={gift.on} onChange={gift.toggle} /> Gift
        </label>
        <button className="button primary" onClick={add}>
          <Icon name="plus" /> Add
        </button>
      </span>
    </div>
  );
}
