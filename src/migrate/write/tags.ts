import type { NodePath } from '@babel/traverse';
import { child, isMember } from '../read/syntax.js';
import { isFixed } from '../read/values.js';
import type { Code } from './code.js';
import { copy } from './copy.js';
import type { Hoists } from './Hoists.js';
import type { Output } from './Output.js';
import { capitalise, isComponentName } from './words.js';

/** What an element is of: a name that JSX takes for a component, or a DOM tag. */
export type Tag = { name: Code } | { dom: string };

function canBeTag(path: NodePath): boolean {
  if (path.isIdentifier())
    return (
      isComponentName(path.node.name) && (isFixed(path) || !path.scope.hasBinding(path.node.name))
    );
  if (!isMember(path) || !path.isMemberExpression({ computed: false })) return false;
  return (
    child(path, 'object').isIdentifier() &&
    isFixed(child(path, 'object')) &&
    path.node.property.type === 'Identifier' &&
    isComponentName(path.node.property.name)
  );
}

/** A tag for the component at `path`. If JSX cannot name it, it gets a const called `name`, of that `type`. */
export function tagFor(
  output: Output,
  hoists: Hoists,
  path: NodePath,
  name: string,
  type?: Code,
): Tag {
  if (path.isStringLiteral() && /^[a-z][\w-]*$/.test(path.node.value))
    return { dom: path.node.value };
  if (canBeTag(path)) return { name: copy(output, path) };
  const own = path.isIdentifier() ? capitalise(path.node.name) : '';
  return {
    name: hoists.add(isComponentName(own) && !output.taken.has(own) ? own : name, path, type),
  };
}
