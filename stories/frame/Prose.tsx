/** Text in which `backticks` mark code. */
export function Prose({ children }: { children: string }) {
  return children.split('`').map((part, at) => (at % 2 ? <code key={at}>{part}</code> : part));
}
