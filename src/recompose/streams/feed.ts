import type { Props } from '../../core/types/enhancer.js';
import { fromStream, subject, toStream } from './observable.js';
import type { ObservableConfig } from './observable.js';

/**
 * One component's subscription: props go in, and nodes come out.
 *
 * It starts during the first render, so that what the stream emits at once is in that render, on
 * the server too. React may throw a render away and say nothing, so a feed that no mounted
 * component holds by the end of the running script stops itself. It starts anew if needed.
 */
export interface Feed<Node> {
  /** Emits `props`, unless they were the last. From now on `toNode` converts what comes out. */
  push(props: Props, toNode: (value: never) => Node): void;
  /** What came out last. */
  node: Node | null;
  /** Set by the mounted component, to hear of nodes that come between its renders. */
  onNode?: (() => void) | undefined;
  /** Whether a mounted component needs it. */
  held: boolean;
  /** Set while an unmount would be for good. */
  ending?: boolean;
  /** Stops at the end of the running script, unless it is held again by then. */
  release(): void;
  stop(): void;
}

export function createFeed<Node>(
  config: ObservableConfig,
  transform: (props: never) => unknown,
): Feed<Node> {
  const [source, each] = subject<Props>();
  let subscription: { unsubscribe(): void } | undefined;
  let last: Props | undefined;
  let convert: (value: never) => Node;
  let pushing = false;

  const next = (value: unknown): void => {
    feed.node = convert(value as never) ?? null;
    if (!pushing && feed.onNode) feed.onNode();
  };

  const feed: Feed<Node> = {
    node: null,
    held: false,
    push(props, toNode) {
      convert = toNode;
      if (props === last) return;
      last = props;
      pushing = true;
      try {
        if (!subscription) {
          if (!feed.held) feed.release();
          const output = fromStream(config, transform(toStream(config, source) as never));
          subscription = output.subscribe({ next, complete() {} });
        }
        each((observer) => observer.next?.(props));
      } finally {
        pushing = false;
      }
    },
    release() {
      feed.held = false;
      Promise.resolve().then(() => feed.held || feed.stop());
    },
    stop() {
      const stopping = subscription;
      subscription = last = feed.onNode = undefined;
      if (!stopping) return;
      each((observer) => observer.complete?.());
      stopping.unsubscribe();
    },
  };
  return feed;
}
