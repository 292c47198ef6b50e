import { checked, colour, group, quantity, type Settings } from '../../../core/attributes';
import { type Colour, mixColours, rgb, toLinear } from '../../../core/math/colour';
import { lerp, ramp } from '../../../core/math/scalar';

type Hexes = [
  top: string,
  low: string,
  haze: string,
  away: string,
  glow: string,
  sun: string,
  sky: string,
  bounce: string,
];

function paletteAttributes(
  sunHeight: number,
  [top, low, haze, away, glow, sun, sky, bounce]: Hexes,
  sunIntensity: number,
) {
  return {
    sunHeight: quantity(sunHeight, [-1, 1], '', 'The sine of the sun’s altitude at which the palette holds alone.'),
    skyTop: colour(top, 'The sky overhead.'),
    skyLow: colour(low, 'The low sky on the sun’s side.'),
    haze: colour(haze, 'The horizon on the sun’s side, and the air before distant land.'),
    away: colour(away, 'The horizon opposite the sun.'),
    glow: colour(glow, 'Added along the horizon under the sun.'),
    sun: colour(sun, 'The sun’s light, on clouds too.'),
    sunIntensity: quantity(sunIntensity, [0, 10], '', 'Multiplies the sun’s light.'),
    skyLight: colour(sky, 'The light in the shade, from above.'),
    bounceLight: colour(bounce, 'The light in the shade, from below.'),
  };
}

const palettes = {
  deepNight: group(
    paletteAttributes(
      -0.35,
      ['#010208', '#091024', '#14203c', '#14203c', '#000000', '#000000', '#36466e', '#1c2438'],
      0,
    ),
    'The middle of the night.',
  ),
  night: group(
    paletteAttributes(
      -0.13,
      ['#0d1430', '#1e2348', '#33304f', '#171d38', '#4a2c24', '#b03a3a', '#424e7c', '#242a42'],
      0.1,
    ),
    'After the last of the dusk.',
  ),
  twilight: group(
    paletteAttributes(
      -0.03,
      ['#243a80', '#b47c8c', '#ec9858', '#6c6ca4', '#e06a26', '#ff6238', '#a09cd8', '#685870'],
      0.75,
    ),
    'The sun just under the horizon.',
  ),
  golden: group(
    paletteAttributes(
      0.04,
      ['#3c68b8', '#e4bc94', '#fcbc78', '#a8a8c8', '#c87430', '#ffa648', '#94b4f4', '#7c7c90'],
      3.3,
    ),
    'The sun just over it.',
  ),
  day: group(
    paletteAttributes(
      0.45,
      ['#3c7bd8', '#8fbcee', '#c6dbee', '#b6d0ea', '#2c2a20', '#fff0d6', '#a6bcde', '#959a7c'],
      1.55,
    ),
    'Full daylight.',
  ),
};

export const palettesAttribute = group(
  checked(palettes, (values) => {
    const entries = Object.entries(values);
    const misplaced = entries.find(
      ([, { sunHeight }], index) => index > 0 && sunHeight <= entries[index - 1][1].sunHeight,
    );
    return (
      misplaced && {
        path: `${misplaced[0]}.sunHeight`,
        cause: 'must be higher than that of the darker palette before it',
      }
    );
  }),
  'The sky’s colours, blended by the height of the sun.',
);

export type Palettes = Settings<typeof palettes>;
export type Palette = Palettes['day'];

const COLOURS = ['skyTop', 'skyLow', 'haze', 'away', 'glow', 'sun', 'skyLight', 'bounceLight'] as const;

export function createPalette(): Palette {
  const colours = Object.fromEntries(COLOURS.map((name) => [name, rgb()])) as Record<(typeof COLOURS)[number], Colour>;
  return { sunHeight: 0, sunIntensity: 0, ...colours };
}

/** Writes the palette for a height of the sun, in linear light. It is blended in sRGB, which fades evenly to the eye. */
export function blendPalettes(
  { deepNight, night, twilight, golden, day }: Palettes,
  sunHeight: number,
  out: Palette,
): Palette {
  const lower =
    sunHeight < night.sunHeight
      ? deepNight
      : sunHeight < twilight.sunHeight
        ? night
        : sunHeight < golden.sunHeight
          ? twilight
          : golden;
  const upper = lower === deepNight ? night : lower === night ? twilight : lower === twilight ? golden : day;
  const risen = ramp(lower.sunHeight, upper.sunHeight, sunHeight);
  // Gold and blue are grey when they are mixed, so the gold is slow to go.
  const share = lower === golden ? risen * risen * (2 - risen) : risen;
  for (const name of COLOURS) toLinear(mixColours(lower[name], upper[name], share, out[name]), out[name]);
  out.sunHeight = sunHeight;
  out.sunIntensity = lerp(lower.sunIntensity, upper.sunIntensity, share);
  return out;
}
