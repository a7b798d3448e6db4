import { shallowEqual, useHistory } from 'enfold';
import { Board, START } from './view';

export function Planner() {
  const history = useHistory(START, { isEqual: shallowEqual });

  return <Board history={history} />;
}
