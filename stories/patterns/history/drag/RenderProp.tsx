import { History, shallowEqual } from 'enfold';
import { Board, START } from './view';

export const Planner = () => (
  <History initial={START} isEqual={shallowEqual}>
    {(history) => <Board history={history} />}
  </History>
);
