import type { NodePath } from '@babel/traverse';
import type { Chain } from '../read/chains.js';
import type { SourceFile } from '../read/parse.js';
import { ruleFor } from '../rules/index.js';
import type { Project, Typing } from '../types.js';
import { readBase } from './base.js';
import { mustSplit } from './split.js';
import type { Boundary, Part, Step } from './step.js';
import { UNTYPED, typingOf } from './typing.js';
import { checkUses, mayBeCalled } from './uses.js';
import type { Reliants } from './uses.js';

/** Steps that share one function component. */
export interface Component {
  kind: 'component';
  steps: Step[];
  forwardsRef: boolean;
  /** Its last step is the base's own code. */
  holdsBase: boolean;
}

export interface Plan {
  chain: Chain;
  /** Outermost first. */
  layers: (Component | Boundary)[];
  typing: Typing;
  /** The props that each part surely gets. */
  present: Map<Part, string[]>;
  /** Statements whose code the new code takes in. */
  declarations: NodePath[];
}

const component = (steps: Step[]): Component => ({
  kind: 'component',
  steps,
  forwardsRef: false,
  holdsBase: false,
});

function group(parts: Part[], isCalled: boolean): Plan['layers'] {
  const layers: Plan['layers'] = [];
  for (const part of parts) {
    const last = layers[layers.length - 1];
    if (last?.kind === 'component' && part.kind === 'static' && part.name === 'displayName') {
      // It named a wrapper that is folded away. The component that takes its place has the name.
      const isInner = parts[parts.indexOf(part) + 1]?.kind === 'step';
      layers.splice(isInner ? -1 : layers.length, 0, part);
    } else if (part.kind !== 'step') {
      layers.push(part);
    } else if (last?.kind === 'component' && canJoin(last, part, isCalled && last === layers[0])) {
      last.steps.push(part);
    } else {
      layers.push(component([part]));
    }
  }
  return layers;
}

function canJoin({ steps }: Component, step: Step, isCalled: boolean): boolean {
  const bringsHooks = step.hasHooks && !steps.some((each) => each.hasHooks);
  return !mustSplit(steps, step) && !(isCalled && bringsHooks);
}

/** Puts a plain function around each `memo` that a foreign HOC could see. */
function hideMemos(layers: Plan['layers']): Plan['layers'] {
  return layers.flatMap((layer, index) => {
    const outer = layers[index - 1]?.kind;
    const isSeen = layer.kind === 'memo' && outer !== 'component' && outer !== 'memo';
    return isSeen ? [component([]), layer] : [layer];
  });
}

function presentKeys(parts: Part[]): Plan['present'] {
  const present: Plan['present'] = new Map();
  let keys: string[] = [];
  for (const part of parts) {
    present.set(part, keys);
    if (part.kind === 'foreign') keys = [];
    if (part.kind !== 'step') continue;
    const kept = part.replacesProps ? [] : keys.filter((key) => !part.removes?.includes(key));
    keys = [...kept, ...part.provides, ...(part.ensures ?? [])];
  }
  return present;
}

/** Decides what a chain becomes, or throws `Unsafe`. */
export function planChain(
  chain: Chain,
  project: Project,
  file: SourceFile,
  reliants: Reliants,
): Plan {
  checkUses(chain, project, reliants);
  const base = readBase(chain);
  const parts: Part[] = [];
  for (const link of [...chain.links].reverse())
    parts.unshift(ruleFor(link)(link, [...parts, base]));

  const isMainEntry = chain.links.some((link) => link.isMainEntry);
  const isCalled = mayBeCalled(chain, reliants);
  const grouped = group(parts, isCalled);
  const layers = project.rejectsMemo && !isMainEntry ? hideMemos(grouped) : grouped;

  // A ref stops at a lifecycle, and is of no use to a function of this file.
  let carriesRef = isMainEntry && !base.source;
  for (const layer of layers) {
    if (layer.kind !== 'component') continue;
    carriesRef &&= !layer.steps.some(({ link }) => link?.name === 'lifecycle');
    layer.forwardsRef = carriesRef;
  }

  const declarations = [...chain.declarations, ...parts.flatMap((part) => part.declarations ?? [])];
  const last = layers[layers.length - 1];
  // A typed base keeps its signature, which says what the links give it.
  const mayInline = base.canInline && !file.isTypeScript;
  if (
    mayInline &&
    last?.kind === 'component' &&
    canJoin(last, base, isCalled && last === layers[0]) &&
    !last.steps.some((step) => step.mayAddKey)
  ) {
    last.steps.push(base);
    last.holdsBase = true;
    if (base.declaration) declarations.push(base.declaration);
  }
  const components = layers.flatMap((layer) => (layer.kind === 'component' ? [layer.steps] : []));
  const typing = file.isTypeScript ? typingOf(chain, components, project) : UNTYPED;
  return { chain, layers, typing, present: presentKeys(parts), declarations };
}
