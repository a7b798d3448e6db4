import type { NodePath } from '@babel/traverse';
import { libraryExport } from './imports.js';
import { armsOf, foreignLink, isCompose, readLink } from './links.js';
import type { Link } from './links.js';
import { callOf, child, children, isMember, rangeOf, uncast, withCasts } from './syntax.js';
import { subtree } from './syntax.js';
import { takeIn } from './takeIn.js';

export interface Chain {
  /** The whole expression, with its base if it has one. */
  path: NodePath;
  /** Outermost first. */
  links: Link[];
  /** Missing for an enhancer that is applied elsewhere. */
  base?: NodePath;
  /** The outermost call of a `compose`. */
  compose?: NodePath;
  /** The call of `hoistStatics` around all the links. */
  hoistStatics?: NodePath;
  /** Statements such as `const enhance = compose(...)` that only this chain uses. */
  declarations: NodePath[];
}

/** Whether recompose has a part in it. enfold's `compose` around other HOCs is new code. */
function isRecomposeCompose(path: NodePath | undefined): boolean {
  return !!path && libraryExport(uncast(child(path, 'callee')))?.isMainEntry === false;
}

type Parts = Pick<Chain, 'links' | 'compose' | 'declarations'>;

/** Flattens an enhancer into its links. */
function readEnhancer(given: NodePath): Parts {
  const declarations: NodePath[] = [];
  const path = uncast(takeIn(given, declarations));
  const link = readLink(path);
  if (link.name) return { links: [link], declarations };
  if (isCompose(path)) {
    const parts = children(path, 'arguments').map(readNeighbour);
    const links = parts.flatMap((part) => part.links);
    // lodash also takes an array of functions.
    const hasArray = links.some((each) => each.path.isArrayExpression());
    if (!hasArray && (links.some((each) => each.name) || declarations.length === 0)) {
      declarations.push(...parts.flatMap((part) => part.declarations));
      return { links, compose: path, declarations };
    }
  }
  return { links: [readLink(given)], declarations: [] };
}

/** Beside other links, `hoistStatics(...)` is a chain of its own. */
function readNeighbour(path: NodePath): Parts {
  const parts = readEnhancer(path);
  if (!hoistsStatics(parts)) return parts;
  return { links: [foreignLink(path)], declarations: [] };
}

const hoistsStatics = ({ links }: Parts): boolean => links[0]?.name === 'hoistStatics';
const hasOwnLink = ({ links }: Parts): boolean => links.some((link) => link.name);

/** Reads `a(b(Base))` as far in as there are links of recompose's. */
function readApplied(path: NodePath): Chain | undefined {
  if (!path.isCallExpression()) return undefined;
  const [base, ...others] = children(path, 'arguments');
  if (!base || others.length > 0 || base.isSpreadElement()) return undefined;
  if (isCompose(path) || readLink(path).name) return undefined;
  const outer = readEnhancer(child(path, 'callee'));
  const inner = hasOwnLink(outer) || !outer.compose ? readApplied(base) : undefined;
  if (!inner || !hasOwnLink(inner) || hoistsStatics(inner) || hoistsStatics(outer)) {
    return { path, base, ...outer };
  }
  return {
    path,
    base: inner.base,
    links: [...outer.links, ...inner.links],
    compose: outer.compose ?? inner.compose,
    declarations: [...outer.declarations, ...inner.declarations],
  };
}

/** Takes `hoistStatics(enhancer)` apart. */
function openHoistStatics(chain: Chain): Chain {
  const [link] = chain.links;
  if (!hoistsStatics(chain) || !link?.args[0]) return chain;
  const inner = readNeighbour(link.args[0]);
  const declarations = [...chain.declarations, ...inner.declarations];
  return { ...chain, ...inner, declarations, hoistStatics: link.path };
}

function readChain(path: NodePath): Chain | undefined {
  const isOurs = (parts: Parts): boolean => hasOwnLink(parts) || isRecomposeCompose(parts.compose);
  if (path.isCallExpression() && isOurs(readEnhancer(child(path, 'callee')))) {
    const applied = readApplied(path);
    if (applied) return openHoistStatics(applied);
  }
  if (!isCompose(path) && !readLink(path).name) return undefined;
  const parts = readEnhancer(path);
  return isOurs(parts) ? openHoistStatics({ path, ...parts }) : undefined;
}

/** Every chain of a file, in the order of the text. */
export function findChains(program: NodePath): Chain[] {
  const candidates = subtree(program).filter(
    (path) =>
      path.isCallExpression() ||
      ((isMember(path) || path.isReferencedIdentifier()) &&
        path.parent.type !== 'ExportSpecifier' &&
        !callOf(withCasts(path))),
  );
  const chains = candidates.flatMap((path) => readChain(path) ?? []);

  // A part of a chain looks like a chain too.
  const parts = new Set<NodePath>();
  const claim = (link: Link, chain: Chain): void => {
    for (let path: NodePath | null = link.path; path?.isExpression(); path = path.parentPath) {
      if (path === chain.path) break;
      if (path !== link.path || link.name) parts.add(path);
    }
    for (const arm of armsOf(link)) readEnhancer(arm).links.forEach((each) => claim(each, chain));
  };
  for (const chain of chains) {
    for (const link of chain.links) claim(link, chain);
    for (const path of [chain.compose, chain.hoistStatics]) {
      if (path && path !== chain.path) parts.add(path);
    }
  }
  return chains
    .filter((chain) => !parts.has(chain.path))
    .sort((a, b) => rangeOf(a.path).start - rangeOf(b.path).start);
}
