import { Icon } from '../../frame/Icon';
import { Card } from '../../frame/parts';

export interface Props {
  initial: number;
  price: number;
}

interface PlanProps {
  price: number;
  seats: number;
  setSeats: (update: (seats: number) => number) => void;
  onReset: () => void;
}

export function Plan({ price, seats, setSeats, onReset }: PlanProps) {
  return (
    <Card title="Team plan" aside={<span className="pill">${price} a seat</span>}>
      <div className="row spread">
        <div className="row">
          <button
            className="button square"
            aria-label="Remove a seat"
            disabled={seats <= 1}
            onClick={() => setSeats((count) => count - 1)}
          >
            <Icon name="minus" />
          </button>
          <output aria-label="Seats">{seats === 1 ? '1 seat' : `${seats} seats`}</output>
          <button
            className="button square"
            aria-label="Add a seat"
            onClick={() => setSeats((count) => count + 1)}
          >
            <Icon name="plus" />
          </button>
        </div>
        <button className="button quiet" onClick={onReset}>
          Reset
        </button>
      </div>
      <p>
        <output className="figure" aria-label="Total">
          ${seats * price}
        </output>
        <span className="muted"> a month</span>
      </p>
    </Card>
  );
}
