import { compose, withHandlers, withState } from 'enfold';
import { Plan, type Props } from './view';

const enhance = compose(
  withState('seats', 'setSeats', (props: Props) => props.initial),
  withHandlers({
    onReset: (props) => () => props.setSeats(props.initial),
  }),
);

export const SeatPicker = enhance(Plan);
