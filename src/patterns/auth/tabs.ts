/** A line to the other tabs of this origin, where the browser allows one. It uses no storage. */
export function openChannel(name: string | false): BroadcastChannel | undefined {
  try {
    // Node has channels too, and there they would join the stores of different visitors.
    if (name && typeof document !== 'undefined') return new BroadcastChannel(name);
  } catch {
    return undefined;
  }
}
