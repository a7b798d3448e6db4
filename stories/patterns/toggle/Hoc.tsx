import { compose, withToggle } from 'enfold';
import { FileRow, type Props } from './view';

const enhance = compose(
  withToggle({
    name: 'menu',
    initial: (props: Props) => props.initiallyOpen,
  }),
  withToggle({ name: 'tooltip' }),
);

export const SharedFile = enhance(FileRow);
