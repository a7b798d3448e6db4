/** Why a chain is left, and what a person could do about it. */
export const ADVICE = {
  'legacy-context': 'Move both ends to createContext and useContext, then run this again.',
  stream: 'Subscribe in an effect, or keep this chain on enfold/recompose.',
  'no-rule': 'Rewrite it by hand, or import it from enfold/recompose.',
  'legacy-lifecycle':
    'Move its work to componentDidMount or componentDidUpdate, then run this again.',
  instance: 'Write this link as a class, or keep the value in a ref.',
  'effect-in-render':
    'Move the work to an effect, which runs after the render, or derive the value without state.',
  'unknown-argument':
    'Write the argument in place, or in a const of this file, and run this again.',
  'reserved-prop': 'Set the key or the ref on the element, where it is rendered.',
  'branch-to-enhancer': 'Make a component for each side, and choose between them with an if.',
  'history-dependent-test':
    'Use memo if the test may compare with the props last rendered, and not those last received.',
  'used-as-wrapper': 'Remove that use, then run this again.',
  'wrapped-component':
    'If no such read is of this wrapper, import its links from enfold/recompose and run this again.',
  'base-default-props': 'Turn the defaults into default parameters, then run this again.',
  position: 'Give the chain a const of its own, then run this again.',
} as const;

export type Reason = keyof typeof ADVICE;

/** Thrown where the same behaviour cannot be shown. The chain then stays as it is. */
export class Unsafe extends Error {
  constructor(
    readonly reason: Reason,
    message: string,
  ) {
    super(message);
  }
}
