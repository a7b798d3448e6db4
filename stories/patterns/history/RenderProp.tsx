import { History } from 'enfold';
import { Paint, type Props } from './view';

export const Editor = ({ picture, grid }: Props) => (
  <History initial={picture} limit={11}>
    {(history) => <Paint history={history} grid={grid} />}
  </History>
);
