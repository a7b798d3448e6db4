import { shallowEqual, withHistory } from 'enfold';
import { Board, START } from './view';

const withUndo = withHistory(START, {
  name: 'history',
  isEqual: shallowEqual,
});

export const Planner = withUndo(Board);
