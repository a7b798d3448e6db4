import type { NodePath } from '@babel/traverse';
import type { Chain } from '../read/chains.js';
import { isInert } from '../read/inert.js';
import { mayCall } from '../read/mapper.js';
import { hiddenUse, readPropsFunction, usesWhole } from '../read/propsUse.js';
import { child, subtree } from '../read/syntax.js';
import { soleDeclaration } from '../read/values.js';
import { allStatements } from '../write/functions.js';
import { move } from '../write/move.js';
import { hookTraits } from './hooks.js';
import type { Step } from './step.js';

/** The base, as the last step of its chain. */
export interface Base extends Step {
  /** The function, if it is one of this file. */
  source?: NodePath;
  /** Its statements can become those of the chain's last component. */
  canInline: boolean;
  /** The statement that inlining makes needless. */
  declaration?: NodePath;
}

export function readBase({ base: path, hoistStatics }: Chain): Base {
  const common = { kind: 'step', role: '', provides: [] } satisfies Partial<Step>;
  const named = path && readPropsFunction(path);
  if (!path || !named?.source) {
    const uses = [hiddenUse()];
    return { ...common, uses, showsRenders: true, canInline: false, write: () => {} };
  }

  const { source } = named;
  const declaration = soleDeclaration(path);
  const isDeclaredThere = source === declaration || source.parentPath.parentPath === declaration;
  const fn = readPropsFunction(source);

  return {
    ...common,
    source,
    declaration,
    canInline:
      !!fn.movable && (source === path || isDeclaredThere) && !usesWhole(fn.use) && !hoistStatics,
    uses: [fn.use],
    ...hookTraits(fn),
    showsRenders: !isInert(fn),
    mayCall: (key) => mayCall(fn, key),
    write(body) {
      body.base = source;
      const tags = subtree(source).filter((each) => each.isJSXOpeningElement());
      body.tags.push(...tags.map((each) => body.output.textOf(child(each, 'name'))));
      const moved = move(body, source, fn.use, { isSpliced: true });
      for (const line of allStatements(body.output, source, moved)) body.add(line);
    },
  };
}
