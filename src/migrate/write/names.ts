import type { NodePath, Scope } from '@babel/traverse';
import { contains, rangeOf, variableName } from '../read/syntax.js';
import type { Body } from './Body.js';
import { Variable, copiedRanges, walk } from './code.js';
import type { Code } from './code.js';
import { freeName } from './words.js';

function scopesAround(scope: Scope | undefined): Scope[] {
  return scope ? [scope, ...scopesAround(scope.parent)] : [];
}

/** The names by which a component's code reaches things outside it. */
function outerNames(body: Body, tree: Code, own: Variable[], outer: Scope[]): Set<string> {
  // JSX may be compiled to calls of `React`.
  const names = new Set(['React']);
  walk(tree, (node) => {
    if (node instanceof Variable && !node.standIn && !own.includes(node)) names.add(node.name);
  });
  const ranges = copiedRanges(tree);
  for (const path of body.output.mentions) {
    const place = rangeOf(path);
    if (!ranges.some((range) => contains(range, place))) continue;
    const name = variableName(path) ?? '';
    const binding = path.scope.getBinding(name);
    if (!binding || outer.includes(binding.scope)) names.add(name);
  }
  return names;
}

/** TypeScript keeps what it has learnt of a const inside a callback, but not of `props.a`. */
const mayBeNarrowed = ({ sites }: Variable): boolean =>
  sites.some((outer) =>
    sites.some((inner) =>
      inner.getFunctionParent()?.findParent((each) => each === outer.getFunctionParent()),
    ),
  );

/**
 * Names the variables of a component so that none hides, or is hidden by, another. A later link
 * has the first choice, as its prop hid the earlier one.
 */
export function nameVariables(body: Body, tree: Code, scope: Scope): void {
  const outer = scopesAround(scope);
  const fields = body.bags.flatMap((bag) => [...bag.fields.values()]);
  const taken = outerNames(body, tree, [...body.variables, ...fields], outer);

  const isHiddenAt = (site: NodePath, name: string): boolean =>
    scopesAround(site.scope).some((each) => {
      const binding = outer.includes(each) ? undefined : each.getOwnBinding(name);
      return !!binding && !body.absorbed.has(binding);
    });
  const isFree = ({ sites }: Variable, name: string): boolean =>
    !taken.has(name) && !sites.some((site) => isHiddenAt(site, name));
  const needsName = (variable: Variable): boolean => variable.isUsed && !variable.standIn;
  const choose = (variable: Variable): void => {
    variable.name = freeName(variable.name, variable.alternative, (name) => isFree(variable, name));
    taken.add(variable.name);
  };

  const others = body.variables.filter((each) => each !== body.input.whole).reverse();
  [body.input.whole, ...others].filter(needsName).forEach(choose);
  for (const bag of [...body.bags].reverse()) {
    for (const [key, field] of bag.fields) {
      if (!needsName(field)) continue;
      if (bag.whole.isUsed && !isFree(field, field.name) && !(bag.type && mayBeNarrowed(field))) {
        field.standIn = body.output.member(bag.whole, key);
      } else {
        choose(field);
      }
    }
  }
}
