// Material UI computes shades by cutting a colour at its commas, so it misreads or refuses most of
// today's notations. A browser could convert them, but a server has to arrive at the same text.
import { NAMED_COLORS } from './names.js';
import { fromHsl, fromHwb, fromLab, fromOklab, fromPolar } from './spaces.js';
import type { Triple } from './spaces.js';

interface Notation {
  /** What 100% stands for in each channel. */
  full: Triple;
  toRgb: (channels: Triple) => Triple;
}

const HUE = 360;
const rgb: Notation = { full: [255, 255, 255], toRgb: ([r, g, b]) => [r / 255, g / 255, b / 255] };
const hsl: Notation = { full: [HUE, 100, 100], toRgb: fromHsl };

const NOTATIONS: Record<string, Notation | undefined> = {
  rgb,
  rgba: rgb,
  hsl,
  hsla: hsl,
  hwb: { full: [HUE, 100, 100], toRgb: fromHwb },
  lab: { full: [100, 125, 125], toRgb: fromLab },
  lch: { full: [100, 150, HUE], toRgb: (color) => fromLab(fromPolar(color)) },
  oklab: { full: [1, 0.4, 0.4], toRgb: fromOklab },
  oklch: { full: [1, 0.4, HUE], toRgb: (color) => fromOklab(fromPolar(color)) },
  srgb: { full: [1, 1, 1], toRgb: (color) => color },
};

const UNDERSTOOD =
  /^(#[\da-fA-F]+|rgba?\([\d. ]+(,[\d. ]+){2,3}\)|hsla?\([\d. ]+(,[\d. ]+% *){2}(,[\d. ]+)?\))$/;

const DEGREES: Record<string, number> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

/** A number with its unit applied. `NaN` for anything else, such as `calc()`. */
function readChannel(text: string, full: number): number {
  if (text === 'none') return 0;
  const [unit = ''] = /(%|deg|grad|rad|turn)$/.exec(text) || [];
  const value = Number(text.slice(0, text.length - unit.length));
  return unit === '%' ? (value * full) / 100 : value * (DEGREES[unit] ?? 1);
}

const clamp = (value: number): number => Math.min(Math.max(value, 0), 1);

const entryOf = <T>(table: Record<string, T>, key: string): T | undefined =>
  Object.keys(table).includes(key) ? table[key] : undefined;

/** A colour in a form that Material UI reads, clipped to sRGB. Other text comes back as it is. */
export function toMuiColor(color: string): string {
  if (UNDERSTOOD.test(color)) return color;
  const text = color.trim().toLowerCase();
  if (text.startsWith('#')) return text;
  const call = /^(?:color\(\s*(srgb)\s|(\w+)\()([^()]*)\)$/.exec(text);
  if (!call) return entryOf(NAMED_COLORS, text) || color;

  const [, space, name = '', inside = ''] = call;
  const notation = entryOf(NOTATIONS, space || name);
  const [first, second, third, opacity = '1', extra] = inside.trim().split(/[\s,/]+/);
  if (!notation || !first || !second || !third || extra) return color;

  const { full, toRgb } = notation;
  const channels = toRgb([
    readChannel(first, full[0]),
    readChannel(second, full[1]),
    readChannel(third, full[2]),
  ]).map((channel) => Math.round(clamp(channel) * 255));
  const alpha = clamp(readChannel(opacity, 1));
  if ([...channels, alpha].some(Number.isNaN)) return color;
  return alpha < 1 ? `rgba(${channels.join(', ')}, ${alpha})` : `rgb(${channels.join(', ')})`;
}
