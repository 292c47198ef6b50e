import { clamp, TAU } from '../../../core/math/scalar';
import { cross, magnitude, subtract } from '../../../core/math/vector';
import type { PlantMesh } from './plant-mesh';

/** A plant is pictured from three rings of places. These are their heights above the level, in radians. */
export const RING_RISES = [0, 0.56, 1.12];
/** How many pictures each has, beside the level ring. The higher the view, the less it changes with the bearing. */
export const RING_SHARES = [1, 0.78, 0.5];
/** A frame's lengths are stored in bytes, with this many steps to the sum of the plant's two half extents. */
export const FRAME_STEPS = 60;
/** Roots are pictured only this far below the ground. */
const LOWEST = -0.04;
/** A narrower picture would be so much finer across than up that it would shimmer. */
const LEAST_HALF_WIDTH = 0.2;

/** The viewer has gone `turn` round the plant, from +z towards −x, and is `rise` above the level. */
export interface ImpostorView {
  turn: number;
  rise: number;
}

/** What a picture takes in, measured from the root. */
export interface ImpostorFrame {
  halfWidth: number;
  bottom: number;
  top: number;
  /**
   * How far the plant strays along x and z for each unit of height. It is pictured without this, and its card is given
   * it back, so that it leans the true way from every bearing.
   */
  lean: readonly [number, number];
}

/** The views of each ring, when the level one has so many `sides`. */
export function ringsOf(sides: number): ImpostorView[][] {
  return RING_RISES.map((rise, ring) => {
    const count = Math.floor(sides * RING_SHARES[ring] + 0.6);
    return Array.from({ length: count }, (_, view) => ({ turn: (TAU * view) / count, rise }));
  });
}

/** The line from the root through the middle of all that shows. */
export function leanOf({ vertices, indices }: PlantMesh): [number, number] {
  const moment = [0, 1e-9, 0];
  for (let at = 0; at < indices.length; at += 3) {
    const [a, b, c] = [vertices[indices[at]], vertices[indices[at + 1]], vertices[indices[at + 2]]];
    // A fixed card shows half of its area, on average. One that faces the viewer is four triangles.
    const area = a.corner
      ? 0.65 * (a.corner[0] ** 2 + a.corner[1] ** 2)
      : magnitude(cross(subtract(b.position, a.position), subtract(c.position, a.position))) / 4;
    for (let axis = 0; axis < 3; axis++)
      moment[axis] += area * (a.position[axis] + b.position[axis] + c.position[axis]);
  }
  return [clamp(moment[0] / moment[1], -0.3, 0.3), clamp(moment[2] / moment[1], -0.3, 0.3)];
}

/** The frame that just holds a plant in all of `views`. */
export function frameImpostor(
  { vertices }: PlantMesh,
  views: readonly ImpostorView[],
  lean: ImpostorFrame['lean'] = [0, 0],
): ImpostorFrame {
  let [halfWidth, bottom, top] = [LEAST_HALF_WIDTH, 0, 0];
  for (const { turn, rise } of views) {
    const [cos, sin, level, steep] = [Math.cos(turn), Math.sin(turn), Math.cos(rise), Math.sin(rise)];
    for (const { position, corner } of vertices) {
      const height = Math.max(position[1], LOWEST);
      const x = position[0] - lean[0] * height;
      const z = position[2] - lean[1] * height;
      const up = height * level - (z * cos - x * sin) * steep + (corner ? corner[1] : 0);
      halfWidth = Math.max(halfWidth, Math.abs(x * cos + z * sin + (corner ? corner[0] : 0)));
      bottom = Math.min(bottom, up);
      top = Math.max(top, up);
    }
  }
  return { halfWidth, bottom, top, lean };
}
