// The conversions of CSS Color 4. Each gives sRGB from 0 to 1, or beyond for a colour outside it.

export type Triple = [number, number, number];
type Matrix = [Triple, Triple, Triple];

const each = ([a, b, c]: Triple, change: (value: number) => number): Triple => [
  change(a),
  change(b),
  change(c),
];

function multiply([first, second, third]: Matrix, [x, y, z]: Triple): Triple {
  const dot = ([a, b, c]: Triple): number => a * x + b * y + c * z;
  return [dot(first), dot(second), dot(third)];
}

const fromLinear = (linear: Triple): Triple =>
  each(linear, (light) => (light > 0.0031308 ? 1.055 * light ** (1 / 2.4) - 0.055 : 12.92 * light));

/** Lightness, chroma and hue in degrees, as lightness and the axes a and b. */
export function fromPolar([lightness, chroma, hue]: Triple): Triple {
  const angle = (hue * Math.PI) / 180;
  return [lightness, chroma * Math.cos(angle), chroma * Math.sin(angle)];
}

/** The hue in degrees, at full saturation. */
const pureHue = (hue: number): Triple =>
  each([0, 120, 240], (primary) => {
    const distance = 180 - Math.abs((Math.abs(hue - primary) % 360) - 180);
    return Math.min(Math.max(2 - distance / 60, 0), 1);
  });

export function fromHsl([hue, saturation, lightness]: Triple): Triple {
  const light = lightness / 100;
  const chroma = (1 - Math.abs(2 * light - 1)) * (saturation / 100);
  return each(pureHue(hue), (pure) => light + chroma * (pure - 0.5));
}

export function fromHwb([hue, white, black]: Triple): Triple {
  const whole = Math.max(white + black, 100);
  return each(pureHue(hue), (pure) => (pure * (whole - white - black) + white) / whole);
}

const OKLAB_TO_CONES: Matrix = [
  [1, 0.3963377774, 0.2158037573],
  [1, -0.1055613458, -0.0638541728],
  [1, -0.0894841775, -1.291485548],
];
const CONES_TO_LINEAR: Matrix = [
  [4.0767416621, -3.3077115913, 0.2309699292],
  [-1.2684380046, 2.6097574011, -0.3413193965],
  [-0.0041960863, -0.7034186147, 1.707614701],
];

export function fromOklab(color: Triple): Triple {
  const cones = each(multiply(OKLAB_TO_CONES, color), (root) => root ** 3);
  return fromLinear(multiply(CONES_TO_LINEAR, cones));
}

const XYZ_D50_TO_LINEAR: Matrix = [
  [3.1341359, -1.6173863, -0.4906619],
  [-0.9787955, 1.9162546, 0.0334427],
  [0.0719554, -0.2289768, 1.4053861],
];

export function fromLab([lightness, a, b]: Triple): Triple {
  const middle = (lightness + 16) / 116;
  const [x, y, z] = each([middle + a / 500, middle, middle - b / 200], (root) =>
    root > 6 / 29 ? root ** 3 : (108 / 841) * (root - 4 / 29),
  );
  // Lab is relative to the white D50.
  return fromLinear(multiply(XYZ_D50_TO_LINEAR, [x * 0.9642957, y, z * 0.8251046]));
}
