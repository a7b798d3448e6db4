import { State } from 'enfold';
import { Plan, type Props } from './view';

export const SeatPicker = ({ initial, price }: Props) => (
  <State initial={initial}>
    {({ value, setValue, reset }) => (
      <Plan
        price={price}
        seats={value}
        setSeats={setValue}
        onReset={reset}
      />
    )}
  </State>
);
