// Reads React's own tree, as its DevTools do. These fields are React's internals: do not rely on
// them in an app.

interface Fiber {
  type: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  stateNode: unknown;
  flags: number;
  memoizedProps: unknown;
  memoizedState: unknown;
}

/** A mounted component, as of the last commit. */
export interface Mounted {
  name: string;
  renders: number;
  props: unknown;
  state: unknown;
}

/** The flag that React sets on a fiber whose component it has called. */
const PERFORMED_WORK = 1;

function find(fiber: Fiber | null, element: Element): Fiber | null {
  if (!fiber || fiber.stateNode === element) return fiber;
  return find(fiber.child, element) ?? find(fiber.sibling, element);
}

/** Searched from the root, because the fiber on a DOM node may be that of the commit before. */
function currentFiber(element: Element): Fiber | null {
  let fiber: Fiber = Object.entries(element).find(([key]) => key.startsWith('__reactFiber$'))?.[1];
  while (fiber.return) fiber = fiber.return;
  return find((fiber.stateNode as { current: Fiber }).current, element);
}

/**
 * The components from `element` down to the next DOM tag. Call it after each commit with its last
 * result, and it counts their renders.
 */
export function readTree(element: Element, before: Mounted[]): Mounted[] {
  const tree: Mounted[] = [];
  let fiber = currentFiber(element)?.child;
  for (; fiber && typeof fiber.type !== 'string'; fiber = fiber.child) {
    const { type, flags, memoizedProps: props, memoizedState: state } = fiber;
    const { displayName, name } = type as { displayName?: string; name: string };
    const last = before[tree.length];
    // The flag stays on a fiber that a commit never reached.
    const rendered = flags & PERFORMED_WORK && (props !== last?.props || state !== last?.state);
    const renders = last ? last.renders + (rendered ? 1 : 0) : 1;
    tree.push({ name: displayName ?? name, renders, props, state });
  }
  return tree;
}
