// A const that only one chain uses, such as `const enhance = ...`, can move into the new code.
import type { NodePath } from '@babel/traverse';
import { child, uncast } from './syntax.js';
import { namesVariable, soleDeclaration } from './values.js';

/** `View.propTypes = ...` */
function setsStatic({ node }: NodePath): boolean {
  const expression = node.type === 'ExpressionStatement' ? node.expression : undefined;
  const target = expression?.type === 'AssignmentExpression' ? expression.left : undefined;
  const object = target?.type === 'MemberExpression' ? target.object : undefined;
  return object?.type === 'Identifier' && /^[A-Z][a-z]/.test(object.name);
}

/** Whether the value of a const would be the same if it were worked out where it is used. */
function canMove(declaration: NodePath, use: NodePath): boolean {
  const user = use.getStatementParent();
  if (user?.container !== declaration.container) return false;
  const between = declaration.getAllNextSiblings();
  const count = Number(user.key) - Number(declaration.key) - 1;
  return (
    count >= 0 &&
    between.slice(0, count).every((each) => each.isDeclaration() || setsStatic(each)) &&
    !namesVariable(declaration)
  );
}

/** The expression that a name stands for, if the chain can take it in. */
export function takeIn(path: NodePath, declarations: NodePath[]): NodePath {
  const declaration = soleDeclaration(uncast(path));
  if (!declaration?.isVariableDeclaration() || !canMove(declaration, path)) return path;
  declarations.push(declaration);
  return child(declaration, 'declarations.0.init');
}
