import { clamp } from '../../../core/math/scalar';
import type { LandSettings } from '../land-attributes';

type Levels = Pick<LandSettings['levels'], 'water' | 'shore'>;

/** Along some stretches the turf comes down the beach: by this share of it at most, as the zones' shift falls. */
const RETREAT = { most: 0.65, atNoShift: 0.2, perMetre: 0.6 };

/**
 * The height at which sand gives way to turf is a clamped line in the zones' shift. This gives the line as the shaders
 * take it: its height at no shift, its rise for each metre of shift, and its lowest and highest.
 */
export function shoreRamp({ water, shore }: Levels): [number, number, number, number] {
  const beach = shore - water;
  const retreated = shore - RETREAT.most * beach;
  return [
    shore + RETREAT.atNoShift * beach,
    RETREAT.perMetre * beach,
    Math.min(retreated, shore),
    Math.max(retreated, shore),
  ];
}

export function shoreLine(levels: Levels, zoneShift: number): number {
  const ramp = shoreRamp(levels);
  return clamp(ramp[0] + ramp[1] * zoneShift, ramp[2], ramp[3]);
}
