import { useStateValue } from 'enfold';
import { Plan, type Props } from './view';

export function SeatPicker({ initial, price }: Props) {
  const { value, setValue, reset } = useStateValue(initial);

  return (
    <Plan
      price={price}
      seats={value}
      setSeats={setValue}
      onReset={reset}
    />
  );
}
