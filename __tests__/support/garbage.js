import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** How many of the `WeakRef`s still have their target after a collection. */
export async function countAlive(references) {
  // A WeakRef holds its target until the task that made it ends.
  await setImmediate();
  collectGarbage();
  return references.filter((reference) => reference.deref()).length;
}
