import { length2, smoothstep } from '../../../core/math/scalar';
import type { Point } from '../../../core/math/vector';
import type { Stage } from '../../../core/stage';

/** What fills the view, for the eye to adapt to. Each is a share, from 0 to 1. */
export interface Gaze {
  /** Of the land in view, how much lies under leaves, and how much in the shade of hills. */
  canopy: number;
  hillShade: number;
  /** How far the skyline hides the sun or the moon from the player. */
  skylineShade: number;
  /** How nearly the player faces the sun or the moon. */
  glare: number;
}

/** A level look across open land, with the light behind. */
export const OPEN_GAZE: Readonly<Gaze> = { canopy: 0, hillShade: 0, skylineShade: 0, glare: 0 };

/** How far ahead the land is looked at. The nearest counts twice, since it fills most of the view. */
const AHEAD_METRES = [0, 0, 5, 12, 24];
const SUNWARD_METRES = [8, 16, 30, 55, 100, 180];

/** Stands in for a light meter, which in a headset would mean reading the picture back. */
export function meterGaze({ view: { eye, forward }, ground, chunks }: Stage, light: Point, out: Gaze): void {
  out.canopy = 0;
  for (const metres of AHEAD_METRES) {
    out.canopy += ground.canopyAt(eye.x + forward.x * metres, eye.z + forward.z * metres) / AHEAD_METRES.length;
  }
  const x = eye.x + forward.x * AHEAD_METRES[3];
  const z = eye.z + forward.z * AHEAD_METRES[3];
  const height = ground.heightAt(x, z);
  out.hillShade = 0;
  for (const metres of SUNWARD_METRES) {
    const above = ground.heightAt(x + light.x * metres, z + light.z * metres) - height - light.y * metres;
    out.hillShade = Math.max(out.hillShade, smoothstep(0, 4, above));
  }
  // In the shade of a mountain, sunlit tops are still in view.
  const skyline = chunks?.horizon.skyline(light.x, light.z) ?? Number.NEGATIVE_INFINITY;
  out.skylineShade = smoothstep(-0.04, 0, skyline * length2(light.x, light.z) - Math.max(light.y, 0.05));
  out.hillShade = Math.max(out.hillShade, 0.65 * out.skylineShade);
  out.glare = smoothstep(0.5, 1, forward.x * light.x + forward.y * light.y + forward.z * light.z);
}
