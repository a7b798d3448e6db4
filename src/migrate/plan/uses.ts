// What the file does with a chain's result, beyond rendering it.
import type { NodePath } from '@babel/traverse';
import type { Chain, Link } from '../read/chains.js';
import { fileStem } from '../read/parse.js';
import { libraryExport } from '../read/imports.js';
import { callOf, child, isAssigned, isCall, isInside, keyOf } from '../read/syntax.js';
import { isThisOrArguments, memberRead, ownerOfThis, subtree, withCasts } from '../read/syntax.js';
import { variableName } from '../read/syntax.js';
import { bindingOf } from '../read/values.js';
import { Unsafe } from '../reasons.js';
import type { Project } from '../types.js';

/** The chain itself, and every use of the const that it is given to. */
function usesOfResult(path: NodePath): NodePath[] {
  const outer = withCasts(path);
  const binding =
    outer.key === 'init' ? bindingOf(child(outer.parentPath as NodePath, 'id')) : undefined;
  return [outer, ...(binding?.referencePaths ?? [])];
}

/** The same for the components that the chain makes. */
function usesOfWrappers({ path, base }: Chain): NodePath[] {
  const uses = usesOfResult(path);
  return base ? uses : uses.flatMap((use) => callOf(use) ?? []).flatMap(usesOfResult);
}

const hasRef = ({ parentPath: tag }: NodePath): boolean =>
  !!tag?.isJSXOpeningElement() &&
  tag.node.attributes.some((each) => each.type === 'JSXAttribute' && each.name.name === 'ref');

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

/** The name under which other files are likely to import the result. */
function exportedName(use: NodePath, fileName: string): string | undefined {
  if (use.parent.type === 'ExportDefaultDeclaration') return fileStem(fileName);
  const isExported =
    use.key === 'init' && use.parentPath?.parentPath?.parent.type === 'ExportNamedDeclaration';
  return isExported ? variableName(child(use.parentPath as NodePath, 'id')) : undefined;
}

function misuseOf(
  use: NodePath,
  chain: Chain,
  project: Project,
  fileName: string,
): string | undefined {
  if (!outermostLink(chain)?.name) return undefined;
  if (use.key === 'superClass') return 'A class extends its result.';
  if (givesInstance(chain)) {
    if (hasRef(use)) return 'Its result is given a ref.';
    const name = exportedName(use, fileName);
    if (name && project.givenRefs?.includes(name))
      return `Some file gives a ref to a <${name}>, which may be its result.`;
  }
  if (memberRead(use) !== 'defaultProps') return undefined;
  if (!isAssigned(use.parentPath as NodePath)) return 'The defaultProps of its result are read.';
  return (project.react ?? 19) >= 19
    ? 'Its result is given defaultProps, which React 19 ignores on a function.'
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

const asksForInstance = (path: NodePath): boolean =>
  subtree(path).some(
    (each) =>
      each.isObjectProperty() &&
      /^(withRef|forwardRef)$/.test(keyOf(each) ?? '') &&
      !child(each, 'value').isBooleanLiteral({ value: false }),
  );

function setsDefaultProps(component: NodePath): boolean {
  const binding = bindingOf(component);
  return (
    !!binding &&
    !binding.path.isClassDeclaration() &&
    binding.referencePaths.some((use) => memberRead(use) === 'defaultProps')
  );
}

/** Throws if something relies on what recompose's wrappers are, and function components are not. */
export function checkUses(chain: Chain, project: Project, fileName: string): void {
  const own = chain.links.filter((link) => link.name);
  for (const use of usesOfWrappers(chain)) {
    const misuse = misuseOf(use, chain, project, fileName);
    if (misuse) throw new Unsafe('used-as-wrapper', misuse);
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
  if (chain.base && (project.react ?? 0) >= 19 && setsDefaultProps(chain.base)) {
    throw new Unsafe(
      'base-default-props',
      'Its base has defaultProps, which JSX ignores on React 19.',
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
export function mayBeCalled(chain: Chain): boolean {
  const holder = withCasts(chain.path).parentPath as NodePath;
  const name = holder.isVariableDeclarator() ? variableName(child(holder, 'id')) : keyOf(holder);
  return usesOfWrappers(chain).some(callOf) || (!!chain.base && /^render/.test(name ?? ''));
}
