// The first value and the reducer of the one state that a wrapper has in React.
import { enqueue } from './queue.js';
import type { Queues, Update } from './queue.js';
import type { Inbox } from './render.js';

const NO_QUEUES: Queues = [];
const notMounted = (): void => {};

export const emptyInbox = (): Inbox => ({
  instance: { dispatch: notMounted, draft: undefined, committed: undefined },
  queues: NO_QUEUES,
});

/** Only queues the update. It may read its step's props, which are not known until the render. */
export const receive = ({ instance, queues }: Inbox, update?: Update): Inbox => ({
  instance,
  queues: update ? enqueue(queues, update) : queues,
});
