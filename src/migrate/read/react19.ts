// Code that React 19 breaks with no error.
import type { NodePath } from '@babel/traverse';
import type { Finding } from '../types.js';
import { origin } from './imports.js';
import {
  calleeName,
  child,
  isAssigned,
  isFunction,
  isMember,
  keyOf,
  memberRead,
  subtree,
  uncast,
} from './syntax.js';
import { bindingOf } from './values.js';

function isFunctionComponent(given: NodePath): boolean {
  const declared = bindingOf(given)?.path;
  const path =
    declared?.isVariableDeclarator() && declared.node.init
      ? uncast(child(declared, 'init'))
      : (declared ?? given);
  if (!path.isCallExpression()) return isFunction(path);
  const callee = origin(child(path, 'callee'));
  return callee?.module === 'react' && /^(memo|forwardRef)$/.test(callee.name);
}

/** Whether a name stands for something other than a class that is given `defaultProps`. */
export function hasFunctionDefaults(path: NodePath): boolean {
  const binding = bindingOf(path.isFunctionDeclaration() ? child(path, 'id') : path);
  const setsThem = (use: NodePath): boolean =>
    memberRead(use) === 'defaultProps' && isAssigned(use.parentPath as NodePath);
  return !!binding && !binding.path.isClassDeclaration() && binding.referencePaths.some(setsThem);
}

function inspect(path: NodePath): Omit<Finding, 'kind' | 'line'> | undefined {
  const isStatic = isMember(path) && isAssigned(path);
  const isField = path.isClassProperty() || path.isClassMethod();
  const call = path.isObjectProperty() ? path.parentPath.parentPath : undefined;
  const inCreateClass = call?.isCallExpression() && /^create(React)?Class$/.test(calleeName(call));
  const key = isStatic || isField || inCreateClass ? keyOf(path) : undefined;

  if (key === 'defaultProps' && isStatic && isFunctionComponent(child(path, 'object'))) {
    return {
      reason: 'function-default-props',
      message: 'React 19 ignores defaultProps on a function component.',
      advice: 'Use default parameters. Keep a default that is an object in a const outside.',
    };
  }
  if (key !== 'contextTypes' && key !== 'childContextTypes') return undefined;
  return {
    reason: 'hand-written-legacy-context',
    message: `React 19 ignores ${key}.`,
    advice: 'Use createContext, with useContext or static contextType.',
  };
}

export const mayBreak = (text: string): boolean => /\.defaultProps\b|[cC]ontextTypes/.test(text);

export const findReact19Breaks = (program: NodePath): Finding[] =>
  subtree(program).flatMap((path) => {
    const found = inspect(path);
    return found ? [{ kind: 'react-19', line: path.node.loc?.start.line ?? 1, ...found }] : [];
  });
