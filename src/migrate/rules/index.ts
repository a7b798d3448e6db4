import type { Link } from '../read/links.js';
import { hiddenUse } from '../read/propsUse.js';
import type { Rule } from '../plan/step.js';
import { Unsafe } from '../reasons.js';
import type { Reason } from '../reasons.js';
import { onlyUpdateForKeys, pure, shouldUpdate } from './blockers.js';
import { branch } from './branch.js';
import { defaultProps } from './defaultProps.js';
import { lifecycle } from './lifecycle.js';
import { mapProps, withProps } from './withProps.js';
import { flattenProp, renameProp, renameProps } from './rename.js';
import { setDisplayName, setPropTypes, setStatic } from './statics.js';
import { withHandlers } from './withHandlers.js';
import { withPropsOnChange } from './withPropsOnChange.js';
import { withReducer } from './withReducer.js';
import { withState } from './withState.js';
import { withStateHandlers } from './withStateHandlers.js';

/** Each rule, with the most arguments that it knows. */
const RULES: Record<string, [Rule, number]> = {
  branch: [branch, 3],
  defaultProps: [defaultProps, 1],
  flattenProp: [flattenProp, 1],
  lifecycle: [lifecycle, 1],
  mapProps: [mapProps, 1],
  onlyUpdateForKeys: [onlyUpdateForKeys, 1],
  pure: [pure, 0],
  renameProp: [renameProp, 2],
  renameProps: [renameProps, 1],
  setDisplayName: [setDisplayName, 1],
  setPropTypes: [setPropTypes, 1],
  setStatic: [setStatic, 2],
  shouldUpdate: [shouldUpdate, 1],
  withHandlers: [withHandlers, 1],
  withProps: [withProps, 1],
  withPropsOnChange: [withPropsOnChange, 2],
  withReducer: [withReducer, 4],
  withState: [withState, 3],
  withStateHandlers: [withStateHandlers, 2],
};

const foreign: Rule = (link) => ({ kind: 'foreign', link, uses: [hiddenUse()] });

export function reasonForNoRule(name: string): Reason {
  if (/Context$/.test(name)) return 'legacy-context';
  return /Stream|EventHandler|Observable/.test(name) ? 'stream' : 'no-rule';
}

export function ruleFor({ name, args }: Link): Rule {
  if (!name) return foreign;
  const [rule, most = 0] = RULES[name] ?? [];
  if (!rule)
    throw new Unsafe(
      reasonForNoRule(name),
      `${name} has no translation that is sure to be the same.`,
    );
  if (args.length > most || args.some((each) => each.isSpreadElement())) {
    throw new Unsafe('no-rule', `${name} has a spread or a further argument.`);
  }
  return rule;
}
