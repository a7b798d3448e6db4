export const SIZE = 9;

/** One colour for each pixel, row by row; `''` where there is none. */
export type Pixels = readonly string[];

export const COLORS = { Rose: '#f43f6e', Amber: '#fbbf24', Green: '#22b07d', Violet: '#7c5cff' };

const INKS: Record<string, string> = { r: COLORS.Rose, g: COLORS.Green };
const draw = (rows: string): Pixels => [...rows.replace(/\s/g, '')].map((at) => INKS[at] ?? '');

export const pictures = {
  heart: draw(`
    .........
    ..rr.rr..
    .rrrrrrr.
    .rrrrrrr.
    .rrrrrrr.
    ..rrrrr..
    ...rrr...
    ....r....
    .........`),
  tree: draw(`
    .........
    ....g....
    ...ggg...
    ..ggggg..
    ...ggg...
    ..ggggg..
    .ggggggg.
    ....r....
    .........`),
  blank: draw('.'.repeat(SIZE * SIZE)),
};
