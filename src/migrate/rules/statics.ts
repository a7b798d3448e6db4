import type { Rule } from '../plan/step.js';
import { stringOf } from '../read/values.js';
import { argument } from './arguments.js';

const setter =
  (name: string): Rule =>
  (link) => ({ kind: 'static', link, uses: [], name, value: argument(link, 0) });

export const setDisplayName = setter('displayName');
export const setPropTypes = setter('propTypes');

export const setStatic: Rule = (link) => ({
  kind: 'static',
  link,
  uses: [],
  name: stringOf(argument(link, 0)),
  value: argument(link, 1),
});
