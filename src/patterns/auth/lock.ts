import { untilIdleOrLeft } from './busy.js';
import type { Busy } from './busy.js';

/** Node has locks too, and there they would make one visitor wait for another. */
const pageLocks = (): LockManager | undefined =>
  typeof document === 'undefined' || typeof navigator === 'undefined' ? undefined : navigator.locks;

/**
 * Asks for the origin's Web Lock `name` whenever `wanted` is busy. The function that it returns
 * resolves once no other tab holds the lock, or at once where there are no locks.
 */
export function lockWhile(wanted: Busy, name: string): () => Promise<void> {
  let granted = Promise.resolve();

  function request(locks: LockManager): Promise<void> {
    // A lock that outlasted the page would keep it out of the back/forward cache.
    const released = untilIdleOrLeft(wanted);
    return new Promise((grant) => {
      function hold(): Promise<void> {
        grant();
        return released;
      }
      // A sandboxed frame, or a browser that blocks site data, refuses locks.
      locks.request(name, hold).catch(() => grant());
    });
  }

  wanted.subscribe((isWanted) => {
    const locks = pageLocks();
    if (isWanted && locks) granted = request(locks);
  });
  return () => granted;
}
