/** The fewest insertions, deletions and replacements that turn `typed` into some part of `name`. */
function distance(typed: string, name: string): number {
  let row = new Array<number>(name.length + 1).fill(0);
  for (const letter of typed) {
    const above = row;
    row = [];
    above.forEach((cost, at) => {
      const inserted = (row[at - 1] ?? Infinity) + 1;
      const replaced = (above[at - 1] ?? Infinity) + (name[at - 1] === letter ? 0 : 1);
      row.push(Math.min(cost + 1, inserted, replaced));
    });
  }
  return Math.min(...row);
}

/** Lets `withQuery` and `recipes/with-query.tsx` find `with-query`. */
const bare = (text: string): string => text.toLowerCase().replace(/.*[\\/]|\.[jt]sx?$|[-_ ]/g, '');

/** The names, three at most, that `typed` is closest to. */
export function nearest(typed: string, names: string[]): string[] {
  const distances = names.map((name) => distance(bare(typed), bare(name)));
  const least = Math.min(...distances);
  return names.filter((_, index) => distances[index] === least).slice(0, 3);
}
