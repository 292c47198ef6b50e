import { length2 } from '../../../core/math/scalar';
import type { Habitat } from './habitat';
import { type PlacedPlant, squareArea } from './placed-plant';
import { trunkRadiusOf } from './stands';
import { placeWoodland } from './woodland';

const STEEPEST = 0.6;
/** It is tried at this many bearings, to find a way between the standing trunks. */
const TRIES = 5;
const STEPS = [-0.5, -0.375, -0.25, -0.125, 0, 0.125, 0.25, 0.375, 0.5];

/**
 * Lays a fallen trunk of this `radius`, as a share of its length, along the ground. Returns false if it would cross a
 * standing one, a hump, a dip, or anything that the scene has edited or placed.
 */
export function fell(terrain: Habitat, placed: PlacedPlant, radius: number): boolean {
  const { x, z, size, stretch } = placed;
  const { edits } = terrain.relief;
  const [length, girth] = [size * stretch, radius * size];
  const trunks: number[][] = [];
  placeWoodland(terrain, squareArea(x, z, 0, length / 2 + 2), (tree) => {
    trunks.push([tree.x - x, tree.z - z, trunkRadiusOf(terrain.recipe.flora.plants[tree.plant], tree)]);
  });
  const isTaken = (atX: number, atZ: number): boolean => terrain.isBuiltOn(atX, atZ) || edits.touches(atX, atZ);

  for (let attempt = 0; attempt < TRIES; attempt++, placed.yaw = (placed.yaw + Math.PI / TRIES) % (2 * Math.PI)) {
    const [cos, sin] = [Math.cos(placed.yaw), Math.sin(placed.yaw)];
    const crosses = ([aheadX, aheadZ, trunk]: number[]): boolean =>
      length2(Math.max(0, Math.abs(aheadX * cos + aheadZ * sin) - length / 2), aheadZ * cos - aheadX * sin) <
      1.5 * (trunk + girth);
    if (trunks.some(crosses)) continue;
    const heights = STEPS.map((step) => terrain.heightAt(x + cos * step * length, z + sin * step * length));
    const slope = (heights[STEPS.length - 1] - heights[0]) / length;
    const middle = Math.min(placed.y, (heights[0] + heights[STEPS.length - 1]) / 2);
    if (
      Math.abs(slope) > STEEPEST ||
      heights.some((height, at) => Math.abs(height - middle - slope * STEPS[at] * length) > girth)
    )
      continue;
    if (STEPS.some((step) => isTaken(x + cos * step * length, z + sin * step * length))) return false;
    placed.y = middle;
    placed.tiltX = slope * cos;
    placed.tiltZ = slope * sin;
    return true;
  }
  return false;
}
