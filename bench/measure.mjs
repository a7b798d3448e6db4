// Runs in Node and in the browser alike, so it imports nothing.

/** The median of `samples`, and half the distance between their quartiles as a share of it. */
export function summarise(samples) {
  const sorted = [...samples].sort((a, b) => a - b);
  const at = (share) => sorted[Math.round((sorted.length - 1) * share)];
  return { median: at(0.5), spread: (at(0.75) - at(0.25)) / 2 / at(0.5) };
}

export const geometricMean = (values) =>
  values.reduce((product, value) => product * value) ** (1 / values.length);

/**
 * Times each of `lists` in turn, round after round, so that a busy moment slows them all alike.
 * Returns their samples by name and job. The first rounds only warm the compiler up.
 */
export async function interleave(lists, rounds) {
  const names = Object.keys(lists);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = -5; round < rounds; round++) {
    // In a new order each time, so that none always pays for the same neighbour's garbage.
    const order = names.map((name) => [Math.random(), name]).sort(([a], [b]) => a - b);
    for (const [, name] of order) {
      const times = lists[name].round();
      if (round >= 0) samples[name].push(times);
      await new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));
    }
  }
  return samples;
}
