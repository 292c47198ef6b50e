import { Ray, Tri, Vec3 } from 'playcanvas';
import { describe, expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { seededRandom } from '../../scripts/core/math/random';
import { cross, direction, subtract } from '../../scripts/core/math/vector';
import { plantAttributes } from '../../scripts/features/vegetation/plant-attributes';
import { FORM_NAMES, FORMS } from '../../scripts/features/vegetation/sim/forms';
import { growVariants } from '../../scripts/features/vegetation/sim/grow-plant';

/** A grove has hundreds of trees and thousands of small plants in view, so the frame budget rests on these. */
const MOST_TRIANGLES = {
  tree: { lod0: 2500, lod1: 500, caster: 300 },
  other: { lod0: 800, lod1: 250, caster: 150 },
};
const shapeOf = ({ vertices }) => vertices.map(({ position }) => position).join();

function woodOf({ vertices, indices }) {
  const triangles = Array.from({ length: indices.length / 3 }, (_, at) =>
    indices.slice(3 * at, 3 * at + 3).map((index) => vertices[index]),
  );
  return triangles
    .filter(([{ material }]) => material.leafiness === 0)
    .map((corners) => new Tri(...corners.map(({ position }) => new Vec3(...position))));
}

/** Which side of a triangle a ray meets first. */
function firstSeen(triangles, ray) {
  const hit = new Vec3();
  const hits = triangles.flatMap((triangle) =>
    triangle.intersectsRay(ray, hit) ? { triangle, range: hit.distance(ray.origin) } : [],
  );
  if (hits.length === 0) return 'nothing';
  const { v0, v1, v2 } = hits.sort((a, b) => a.range - b.range)[0].triangle;
  return new Vec3().cross(v1.clone().sub(v0), v2.clone().sub(v0)).dot(ray.direction) < 0 ? 'front' : 'back';
}

const GROWN = [
  ...FORM_NAMES.map((name) => [name, 'summer']),
  ...['oak', 'birch', 'shrub'].map((name) => [name, 'winter']),
];

describe.each(GROWN)('the %s form in %s', (name, season) => {
  const form = FORMS[name];
  const plant = settingsFrom(plantAttributes, { name, form: name, variants: 4, winter: { bare: true } });
  const details = ['lod0', ...(form.hasLod1 ? ['lod1'] : []), 'caster'];
  const grown = Object.fromEntries(details.map((detail) => [detail, growVariants(plant, detail, season)]));
  const trianglesOf = (detail) => grown[detail][0].indices.length / 3;

  test('has finite vertices, normals of unit length, and triangles that its variants share', () => {
    const isSound = ({ position, normal, u, v, openness, flex, corner = [] }) =>
      [...position, ...corner, u, v, openness, flex].every(Number.isFinite) &&
      Math.abs(Math.hypot(...normal) - 1) < 0.01;
    for (const meshes of Object.values(grown)) {
      for (const { vertices, indices } of meshes) {
        expect(vertices.find((vertex) => !isSound(vertex))).toBeUndefined();
        expect(indices.find((index) => !vertices[index])).toBeUndefined();
        expect([vertices.length, indices.join()]).toEqual([meshes[0].vertices.length, meshes[0].indices.join()]);
      }
    }
  });

  test('shows the front of its wood and stone from all round, since close up their backs are not drawn', () => {
    const wood = woodOf(grown.lod0[0]);
    const random = seededRandom(1);
    const backs = wood
      .filter((_, at) => at % Math.ceil(wood.length / 150) === 0)
      .filter(({ v0, v1, v2 }) => {
        const target = v0.clone().add(v1).add(v2).divScalar(3);
        const toEye = new Vec3(...direction(7 * random(), 1.2 * random()));
        return (
          target.y > 0.05 &&
          firstSeen(wood, new Ray(target.addScaled(toEye, 5), toEye.clone().mulScalar(-1))) === 'back'
        );
      });
    // The tips of twigs are left open.
    expect(backs.length).toBeLessThanOrEqual(3);
  });

  test('keeps within its triangles, and its other levels have far fewer than the fine one', () => {
    for (const detail of details) {
      expect(trianglesOf(detail)).toBeGreaterThan(0);
      expect(trianglesOf(detail)).toBeLessThanOrEqual(MOST_TRIANGLES[form.trunk ? 'tree' : 'other'][detail]);
      if (detail !== 'lod0') expect(trianglesOf(detail)).toBeLessThan(0.7 * trianglesOf('lod0'));
    }
  });

  test('grows the same again, and differently for each variant and name', () => {
    const shapes = grown.lod0.map(shapeOf);
    const firstOf = (written) => shapeOf(growVariants({ ...plant, variants: 1, ...written }, 'lod0', season)[0]);
    expect(firstOf({}) === shapes[0]).toBe(true);
    expect(new Set([...shapes, firstOf({ name: 'another' })]).size).toBe(5);
  });

  test('is rooted in the ground, and about as large as placement and culling take it to be', () => {
    for (const { vertices } of grown.lod0) {
      const heights = vertices.map(({ position }) => position[1]);
      const reach = Math.max(...vertices.map(({ position: [x, , z] }) => Math.hypot(x, z)));
      expect(Math.min(...heights)).toBeLessThan(0.01);
      expect(Math.max(...heights)).toBeLessThan(1.25);
      expect(Math.max(...heights, 2 * reach)).toBeGreaterThan(0.6);
      expect(reach).toBeLessThan(1.5 * form.crown);
    }
  });
});

/** How many of a mesh's closed blocks hold a point: the faces that a ray upwards leaves by, less those it enters by. */
function blocksRound([x, y, z], { vertices, indices }) {
  let count = 0;
  for (let at = 0; at < indices.length; at += 3) {
    const corners = [0, 1, 2].map((corner) => vertices[indices[at + corner]].position);
    const weights = [0, 1, 2].map((corner) => {
      const [b, c] = [corners[(corner + 1) % 3], corners[(corner + 2) % 3]];
      return (b[2] - z) * (c[0] - x) - (b[0] - x) * (c[2] - z);
    });
    const total = weights[0] + weights[1] + weights[2];
    const height = weights.reduce((sum, weight, corner) => sum + weight * corners[corner][1], 0) / total;
    if (weights.every((weight) => weight * total > 0) && height > y) count += Math.sign(total);
  }
  return count;
}

test.each(['rock', 'ledge', 'crag'])('the caster of a %s keeps inside it, or it would blotch it', (form) => {
  const plant = settingsFrom(plantAttributes, { name: form, form, variants: 5 });
  const [lod0, casters] = ['lod0', 'caster'].map((detail) => growVariants(plant, detail, 'summer'));
  const outside = casters.flatMap(({ vertices }, variant) =>
    vertices.filter(({ position }) => position[1] > 0.1 && blocksRound(position, lod0[variant]) < 1),
  );
  expect(outside.map(({ position }) => position)).toEqual([]);
});

test.each(['rock', 'ledge', 'crag'])('the stone of a %s is nowhere drawn out into streaks', (form) => {
  const plant = settingsFrom(plantAttributes, { name: form, form, variants: 5 });
  const scales = growVariants(plant, 'lod0', 'summer').flatMap(({ vertices, indices }) =>
    Array.from({ length: indices.length / 3 }, (_, triangle) => {
      const [a, b, c] = [0, 1, 2].map((corner) => vertices[indices[3 * triangle + corner]]);
      const area = Math.hypot(...cross(subtract(b.position, a.position), subtract(c.position, a.position)));
      const painted = Math.abs((b.u - a.u) * (c.v - a.v) - (c.u - a.u) * (b.v - a.v));
      return area > 1e-4 ? [painted / area] : [];
    }).flat(),
  );
  expect(Math.min(...scales) / Math.max(...scales)).toBeGreaterThan(0.7);
});

test.each(['rock', 'ledge', 'crag'])('snow on a %s runs on across its edges, and lies on its top', (form) => {
  const plant = settingsFrom(plantAttributes, { name: form, form, variants: 5 });
  for (const { vertices } of growVariants(plant, 'lod0', 'summer')) {
    const atPlace = new Map(vertices.map(({ position, rounded }) => [position.join(), rounded]));
    for (const { position, rounded } of vertices) expect(rounded).toEqual(atPlace.get(position.join()));
    const top = vertices.reduce((highest, vertex) => (vertex.position[1] > highest.position[1] ? vertex : highest));
    expect(top.rounded.normal[1]).toBeGreaterThan(0);
  }
});
