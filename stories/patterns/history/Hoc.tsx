import { withHistory } from 'enfold';
import { Paint, type Props } from './view';

const withUndo = withHistory((props: Props) => props.picture, {
  name: 'history',
  limit: 11,
});

export const Editor = withUndo(Paint);
