import { expect, test } from 'vitest';
import { growVariants } from '../../scripts/features/vegetation/sim/grow-plant';
import { Habitat } from '../../scripts/features/vegetation/sim/habitat';
import { squareArea } from '../../scripts/features/vegetation/sim/placed-plant';
import { SOLID_FLOATS, viewPlantTile } from '../../scripts/features/vegetation/sim/plant-tile';
import { plantsIn, recipeOf, runnerFor, WRITTEN } from '../terrain/support.js';

function landOfOnly(form) {
  const recipe = recipeOf(
    'forest',
    {},
    { plants: WRITTEN.forest.vegetation.plants.filter((plant) => plant.form === form) },
  );
  return { recipe, terrain: new Habitat(recipe), meshes: growVariants(recipe.flora.plants[0], 'lod0', 'summer') };
}

/** Where the plants' shader puts each vertex. */
function drawn(meshes, { x, y, z, size, stretch, yaw, tiltX, tiltZ, variant }) {
  return meshes[variant].vertices.map(({ position }) => {
    const north = (position[0] * Math.cos(yaw) - position[2] * Math.sin(yaw)) * stretch * size;
    const east = (position[0] * Math.sin(yaw) + position[2] * Math.cos(yaw)) * stretch * size;
    const up = (position[1] * size) / (1 + tiltX ** 2 + tiltZ ** 2);
    return { x: x + north - tiltX * up, y: y + north * tiltX + east * tiltZ + up, z: z + east - tiltZ * up };
  });
}

test.each(['crag', 'ledge'])('hardly any %s lets a walker’s eyes into it', (form) => {
  const { recipe, terrain, meshes } = landOfOnly(form);
  const run = runnerFor(recipe);
  const depths = [];
  for (let tile = 0; tile < 400; tile++) {
    const [x, z] = [(tile % 20) - 10, Math.floor(tile / 20) - 10];
    const { buffer, summary } = run({ kind: 'plants', far: false, x, z });
    const { solids } = viewPlantTile(buffer, summary);
    const outside = (spot) =>
      Math.min(
        ...Array.from({ length: summary.solidCount }, (_, solid) => {
          const [north, east, radius] = solids.subarray(solid * SOLID_FLOATS);
          return Math.hypot(32 * x + north - spot.x, 32 * z + east - spot.z) - radius;
        }),
      );
    for (const outcrop of plantsIn(terrain, squareArea(32 * x, 32 * z, 32))) {
      const atEyes = drawn(meshes, outcrop).filter(
        (spot) => Math.abs(spot.y - terrain.heightAt(spot.x, spot.z) - 1.6) < 0.25,
      );
      depths.push(Math.max(0, ...atEyes.map(outside)));
    }
  }
  expect(depths.length).toBeGreaterThan(50);
  // The player's own radius keeps their eyes 0.3 m farther off.
  expect(depths.filter((depth) => depth > 0.3).length / depths.length).toBeLessThan(0.03);
});
