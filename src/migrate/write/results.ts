// Adds what a mapper returns to the props.
import type { NodePath } from '@babel/traverse';
import { child, children, isFunction, valueOf } from '../read/syntax.js';
import { bindingOf, hasEffects, isFixed, isLiteral, propertyName } from '../read/values.js';
import type { Body } from './Body.js';
import type { Code, Variable } from './code.js';
import { copy, copyValue } from './copy.js';
import type { Moved } from './move.js';
import { capitalise } from './words.js';

/** An object literal without accessors. */
export const canTakeApart = (path: NodePath): boolean =>
  path.isObjectExpression() &&
  children(path, 'properties').every((each) => !each.isObjectMethod() || isFunction(each));

/** `handleClick` for `onClick`, and `nextValue` for `value`. */
export function otherName(key: string, isHandler: boolean): string {
  if (/^[A-Z]/.test(key)) return `Next${key}`;
  if (isHandler && /^handle[A-Z]/.test(key)) return key.replace('handle', 'on');
  return isHandler
    ? `handle${capitalise(key.replace(/^(on|handle)(?=[A-Z])/, ''))}`
    : `next${capitalise(key)}`;
}

function variableFor(
  body: Body,
  name: string,
  property: NodePath,
  value: NodePath,
  moved: Moved,
): Variable {
  const known = moved.variables.get(value);
  // JSX takes a name in lower case for a DOM tag.
  const fitsName = known && (/^[A-Z]/.test(known.name) || !/^[A-Z]/.test(name));
  if (fitsName && (bindingOf(value)?.constant ?? true)) return known;

  const variable = body.variable(name, otherName(name, isFunction(value)));
  const text = copyValue(body.output, value, moved.edits);
  body.declare(variable, text, property, hasEffects(value));
  if (isLiteral(value) || (!known && value.isIdentifier() && isFixed(value))) {
    // A constant that is only passed on needs no variable.
    body.statements.push({
      lines: () => [],
      settle() {
        if (variable.sites.length === 0) variable.standIn = text;
      },
    });
  }
  return variable;
}

export function addLiteral(body: Body, literal: NodePath, moved: Moved): void {
  const { props, output } = body;
  for (const property of children(literal, 'properties')) {
    const key = propertyName(property);
    if (property.isSpreadElement()) {
      const value = variableFor(body, 'otherProps', property, child(property, 'argument'), moved);
      props.add({ kind: 'spread', value });
    } else if (key === undefined) {
      const source = child(property, 'key');
      const name = isFixed(source)
        ? copy(output, source, moved.edits)
        : variableFor(body, 'name', property, source, moved);
      props.add({
        kind: 'computed',
        key: name,
        value: variableFor(body, 'value', property, valueOf(property), moved),
      });
    } else {
      props.set(key, variableFor(body, key, property, valueOf(property), moved));
    }
  }
}

/** Adds an object that has just `keys`, or any. */
export function addResult(
  body: Body,
  value: Code,
  keys: string[] | undefined,
  origin: NodePath,
): void {
  const bag = body.bag('derivedProps', `${keys?.[0] ?? 'derived'}Props`);
  body.declareBag(bag, value, origin, true);
  body.props.add({ kind: 'bag', bag, keys });
}
