import { clamp, lerp, ramp } from '../../../core/math/scalar';
import { QUALITY_NAMES, QUALITY_TIERS, type Quality } from '../../../core/quality';

/** Levels 0, 1 and 2 are the tiers. This one is for a device that cannot keep up even at `low`. */
export const LOWEST_LEVEL = -1;

const { low } = QUALITY_TIERS;
const RUNGS: readonly Quality[] = [
  {
    ...low,
    plantDetail: 0.7 * low.plantDetail,
    plantReach: 0.7 * low.plantReach,
    landDetail: 0.8 * low.landDetail,
    grassDensity: 0.4 * low.grassDensity,
    raindrops: 0.5 * low.raindrops,
    maxPixelRatio: 1,
  },
  ...QUALITY_NAMES.map((name) => QUALITY_TIERS[name]),
];

const GLIDING = [
  'plantDetail',
  'plantReach',
  'landDetail',
  'farLandMetres',
  'grassDensity',
  'raindrops',
  'shadowReachMetres',
] as const;
/** Each new pixel ratio makes the canvas afresh, so it moves in steps. */
const PIXEL_RATIO_STEP = 1 / 8;

/** The quality between two tiers. What cannot be blended is the nearer tier's. */
export function qualityAt(level: number): Quality {
  const rung = clamp(level - LOWEST_LEVEL, 0, RUNGS.length - 1);
  const [below, above] = [RUNGS[Math.floor(rung)], RUNGS[Math.ceil(rung)]];
  if (below === above) return below;
  // By ratios, so that each step changes the picture by the same share.
  const blend = (name: (typeof GLIDING)[number] | 'maxPixelRatio'): number =>
    below[name] * (above[name] / below[name]) ** (rung % 1);
  const quality = { ...RUNGS[Math.round(rung)] };
  for (const name of GLIDING) quality[name] = blend(name);
  quality.maxPixelRatio = Math.round(blend('maxPixelRatio') / PIXEL_RATIO_STEP) * PIXEL_RATIO_STEP;
  // Effects are turned off halfway down, so by then they must have faded.
  quality.effectShare = lerp(below.effectShare, above.effectShare, ramp(0.5, 1, rung % 1));
  return quality;
}
