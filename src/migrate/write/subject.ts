// Takes the names of new components from the source.
import type { NodePath } from '@babel/traverse';
import type { Component, Plan } from '../plan/plan.js';
import type { Chain } from '../read/chains.js';
import { child, isFunction, keyOf, variableName, withCasts } from '../read/syntax.js';
import { fileStem } from '../read/parse.js';
import { stringOf } from '../read/values.js';
import { Variable } from './code.js';
import type { Output } from './Output.js';
import { capitalise, isComponentName, toName } from './words.js';

/** The name of the const, property or function that a piece of code is given to. */
function holderName(path: NodePath): string | undefined {
  const holder = path.find(
    (each) =>
      each.isVariableDeclarator() ||
      each.isObjectProperty() ||
      (each !== path && isFunction(each) && !!(each.node as { id?: unknown }).id),
  );
  if (!holder) return undefined;
  return holder.isObjectProperty() ? keyOf(holder) : variableName(child(holder, 'id'));
}

function displayNameOf({ links }: Chain): string | undefined {
  const [given] = links.find(({ name }) => name === 'setDisplayName')?.args ?? [];
  const name = given && stringOf(given);
  return name && isComponentName(name) ? name : undefined;
}

/** What a chain is about, as a word that starts with a capital. */
export function subjectOf(chain: Chain, fileName: string): string {
  const { base } = chain;
  const baseName = base?.isFunctionExpression() ? base.node.id?.name : base && variableName(base);
  const holder = holderName(chain.path);
  const isTelling = (name?: string): boolean =>
    !!name && !/^(enhance[dr]?|hoc|(Base|Wrapped)?Component)$/i.test(name);
  const isDirect = withCasts(chain.path).key === 'init';
  const candidates = [displayNameOf(chain), isDirect ? holder : undefined, baseName, holder];
  const name = capitalise(
    toName(candidates.find(isTelling) ?? fileStem(fileName)).replace(/^[_$]+/, ''),
  );
  return isComponentName(name) ? name : 'Component';
}

/** `ReportWithState`, after the link that says most about the component. */
function roleName(subject: string, { steps }: Component, hasSiblings: boolean): string {
  const role = ['State', 'Lifecycle', 'Handlers', 'Guard', 'Props', 'Defaults'].find((each) =>
    steps.some((step) => step.role === each),
  );
  if (role === 'Guard') return `Guarded${subject}`;
  if (!role) return `${subject}Wrapper`;
  const [firstProp] = steps.find((step) => step.role === role)?.provides ?? [];
  const topic = hasSiblings && firstProp ? capitalise(toName(firstProp)) : role;
  return `${subject}${/^With[A-Z]/.test(subject) ? '' : 'With'}${topic}`;
}

/** The name of one of a chain's components. `title` is the chain's subject. */
export function componentName(
  output: Output,
  { chain, layers }: Plan,
  title: string,
  component: Component,
  isOutermost: boolean,
): Variable {
  const baseName = component.holdsBase && chain.base && variableName(chain.base);
  if (baseName && /^[A-Z]/.test(baseName)) return new Variable(baseName);
  const hasSiblings = layers.filter(({ kind }) => kind === 'component').length > 1;
  const isNamedAfterChain =
    component.holdsBase ||
    (chain.base ? isOutermost && !!displayNameOf(chain) : isOutermost || !hasSiblings);
  const role = roleName(title, component, hasSiblings);
  return output.fresh(isNamedAfterChain ? title : role, role);
}

export const viewName = (subject: string): string =>
  subject.endsWith('View') ? `Base${subject}` : `${subject}View`;
