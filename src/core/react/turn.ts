/** One run of script, such as an event. React pauses a render only between two of them. */
export interface Turn {
  isOver: boolean;
  readonly event: unknown;
}

// Only under a test's `act` can an event follow a paused render in the same script.
const currentEvent = (): unknown => process.env.NODE_ENV !== 'production' && globalThis.event;

export const isCurrent = (turn: Turn | undefined): turn is Turn =>
  !!turn && !turn.isOver && turn.event === currentEvent();

let latest: Turn | undefined;

function startTurn(): Turn {
  const turn = { isOver: false, event: currentEvent() };
  Promise.resolve().then(() => (turn.isOver = true));
  return (latest = turn);
}

export const currentTurn = (): Turn => (isCurrent(latest) ? latest : startTurn());
