// What the app does with a chain's result, beyond rendering it.
import type { NodePath } from '@babel/traverse';
import type { Chain } from '../read/chains.js';
import { exported, importsBehind } from '../read/exports.js';
import { libraryExport } from '../read/imports.js';
import { armsOf, readLink } from '../read/links.js';
import type { Link } from '../read/links.js';
import { hasFunctionDefaults } from '../read/react19.js';
import { asksForInstance, findUses, sourcesOf } from '../read/reliance.js';
import { callOf, child, isCall, isInside, isThisOrArguments, keyOf } from '../read/syntax.js';
import { ownerOfThis, subtree, variableName, withCasts } from '../read/syntax.js';
import { bindingOf } from '../read/values.js';
import { Unsafe } from '../reasons.js';
import type { Project, Reliance } from '../types.js';

/** The chain itself, and every use of the const that it is given to. */
function usesOfResult(path: NodePath): NodePath[] {
  const outer = withCasts(path);
  const binding =
    outer.key === 'init' ? bindingOf(child(outer.parentPath as NodePath, 'id')) : undefined;
  return [outer, ...(binding?.referencePaths ?? [])];
}

/** A use that may be of a chain's result. It has a `place` if it is in another file. */
interface Reliant {
  reliance: Reliance;
  place?: string;
}

/** By expression, the code that relies on the wrappers that it is or makes. */
export type Reliants = Map<NodePath, Reliant[]>;

export function findReliants(program: NodePath, { outsideUses = [] }: Project): Reliants {
  const outside = outsideUses.flatMap(({ name, ...use }) =>
    exported(program, name).map((component) => ({ component, ...use })),
  );
  const reliants: Reliants = new Map();
  for (const use of [...findUses(program), ...outside]) {
    for (const path of sourcesOf(use)) reliants.set(path, [...(reliants.get(path) ?? []), use]);
  }
  return reliants;
}

const outermostLink = ({ links }: Chain): Link | undefined =>
  links.find(({ name }) => !name?.startsWith('set'));

/** Whether a ref to the result gave the instance of a class, which a function component has not. */
function givesInstance(chain: Chain): boolean {
  const outermost = outermostLink(chain);
  return (
    !!outermost?.name &&
    (!outermost.isMainEntry || chain.links.some(({ name }) => name === 'lifecycle'))
  );
}

/** The links whose wrappers were classes. */
const CLASSES =
  /^(with(State|Handlers|Reducer|PropsOnChange)|lifecycle|pure|shouldUpdate|onlyUpdate)/;

function misuseOf(reliance: Reliance, chain: Chain, project: Project): string | undefined {
  const isOwn = !!outermostLink(chain)?.name;
  const first = chain.links.find(({ name }) => name && !name.startsWith('set'));
  const hasClass = CLASSES.test(first?.name ?? '') && !first?.isMainEntry;
  if (reliance === 'inner-ref') {
    return !isOwn && hasClass ? 'A link of it is given a ref through a HOC' : undefined;
  }
  if (!isOwn) return undefined;
  if (reliance === 'extends') return 'A class extends its result';
  if (reliance === 'ref' && givesInstance(chain)) return 'Its result is given a ref';
  if (reliance === 'reads-defaults') return 'The defaultProps of its result are read';
  return reliance === 'sets-defaults' && (project.react ?? 19) >= 19
    ? 'React 19 ignores the defaultProps that its result is given'
    : undefined;
}

function reachesToHook({ path, base, links }: Chain, project: Project): boolean {
  if (base) return false;
  const isGiven = (use: NodePath): boolean =>
    !!use.findParent(
      (parent) => isCall(parent) && libraryExport(child(parent, 'callee'))?.name === 'toHook',
    );
  const mayLeave = !!project.callsToHook && links.some((link) => link.isMainEntry);
  return mayLeave || usesOfResult(path).some(isGiven);
}

/** Whether it may render a function with `defaultProps`, which enfold applies and JSX does not. */
function mayLoseDefaults({ base, links }: Chain, project: Project): boolean {
  if ((project.react ?? 0) < 19) return false;
  if (!base && project.hasFunctionDefaults) return true;
  const fallbacks = links
    .flatMap(armsOf)
    .map(readLink)
    .flatMap(({ args }) => args);
  return [...(base ? [base] : []), ...fallbacks].some((component) => {
    const use = { component, reliance: 'reads-defaults' } as const;
    return (
      sourcesOf(use).some(hasFunctionDefaults) ||
      importsBehind(use).some(({ module, name }) => project.importHasDefaults?.(module, name))
    );
  });
}

/** Throws if something relies on what recompose's wrappers are, and function components are not. */
export function checkUses(chain: Chain, project: Project, reliants: Reliants): void {
  const own = chain.links.filter((link) => link.name);
  for (const { reliance, place } of reliants.get(chain.path) ?? []) {
    const misuse = misuseOf(reliance, chain, project);
    if (misuse) throw new Unsafe('used-as-wrapper', `${misuse}${place ? ` at ${place}` : ''}.`);
  }
  if (own.length === 0) return;
  if (project.readsWrappedComponent && own.some((link) => link.isMainEntry)) {
    throw new Unsafe(
      'wrapped-component',
      'The app reads .WrappedComponent, which this wrapper has and a function has not.',
    );
  }
  if (reachesToHook(chain, project)) {
    throw new Unsafe('used-as-wrapper', 'It may be given to toHook, which takes only enhancers.');
  }
  chain.links.forEach((link, index) => {
    const next = chain.links[index + 1];
    if (!link.name && next?.name && !next.isMainEntry && asksForInstance(link.path)) {
      throw new Unsafe('used-as-wrapper', 'A HOC in it takes a ref to the link after it.');
    }
  });
  if (mayLoseDefaults(chain, project)) {
    throw new Unsafe(
      'base-default-props',
      'It may render a function with defaultProps, which JSX ignores on React 19.',
    );
  }
  for (const root of [...own.map((link) => link.path), ...(chain.base ? [chain.base] : [])]) {
    const isOuter = (path: NodePath): boolean =>
      isThisOrArguments(path) &&
      !isInside(ownerOfThis(path) ?? root.scope.getProgramParent().path, root);
    if (subtree(root).some(isOuter))
      throw new Unsafe('position', 'It uses the this or arguments of the code around it.');
  }
}

/** Whether the result may be called as a plain function, where a hook would be its caller's. */
export function mayBeCalled(chain: Chain, reliants: Reliants): boolean {
  const holder = withCasts(chain.path).parentPath as NodePath;
  const name = holder.isVariableDeclarator() ? variableName(child(holder, 'id')) : keyOf(holder);
  const isCalled = reliants.get(chain.path)?.some(({ reliance }) => reliance === 'call');
  if (isCalled || !chain.base) return !!isCalled;
  return usesOfResult(chain.path).some(callOf) || /^render/.test(name ?? '');
}
