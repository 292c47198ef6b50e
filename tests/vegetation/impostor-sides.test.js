import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { plantAttributes } from '../../scripts/features/vegetation/plant-attributes';
import { bakeImpostor, growPlant, growVariants, IMPOSTOR_WIDTH, Surfaces } from '../../scripts/features/vegetation/sim';
import { sidesFor } from '../../scripts/features/vegetation/sim/impostors';

/** The share of two pictures' solid pixels that both have. */
function overlap(a, b, mirrored) {
  let [both, either] = [0, 0];
  for (let pixel = 0; pixel < a.length / 4; pixel++) {
    const solid = [a[4 * pixel + 3], b[4 * (mirrored ? pixel ^ (IMPOSTOR_WIDTH - 1) : pixel) + 3]].filter(
      (alpha) => alpha > 127,
    );
    both += solid.length === 2;
    either += solid.length > 0;
  }
  return both / either;
}

test('from each bearing, the picture for it is the one most like the mesh', () => {
  const plant = settingsFrom(plantAttributes, { name: 'oak', form: 'oak', variants: 1, drawing: 'hybrid' });
  const { impostor, pictures } = growPlant(plant, 'summer');
  const surfaces = new Surfaces();
  const bearings = Array.from({ length: 2 * impostor.sides }, (_, view) => view);
  expect(bearings).toHaveLength(6);
  for (const view of bearings) {
    // As plant.vert turns a plant whose yaw is minus this angle.
    const [cos, sin] = [Math.cos, Math.sin].map((part) => part((-Math.PI * view) / impostor.sides));
    const [mesh] = growVariants(plant, 'lod1', 'summer');
    for (const vertex of mesh.vertices) {
      const [x, y, z] = vertex.position;
      vertex.position = [x * cos - z * sin, y, x * sin + z * cos];
    }
    const { albedo } = bakeImpostor(mesh, surfaces, impostor, 0);
    const likeness = bearings.map((other) =>
      overlap(albedo, pictures.impostorAlbedo.mips[0][2 * (other % impostor.sides)], other >= impostor.sides),
    );
    expect(likeness.indexOf(Math.max(...likeness))).toBe(view);
    expect(likeness[view]).toBeGreaterThan(0.8);
  }
});

test('a registry with many variants is pictured from fewer sides', () => {
  expect([10, 24, 60, 300].map(sidesFor)).toEqual([3, 2, 1, 1]);
});
