import { expect, test } from 'vitest';
import { breakEdges, facetsOf } from '../../scripts/core/math/facets';
import { facesOf, mostTriangles } from '../../scripts/core/math/polyhedron';
import { between, seededRandom } from '../../scripts/core/math/random';
import { add, cross, direction, distance, dot, magnitude, scale } from '../../scripts/core/math/vector';

const CUBE = [0, 1, 2].flatMap((axis) =>
  [-1, 1].map((sign) => ({ normal: [0, 1, 2].map((each) => (each === axis ? sign : 0)), depth: 1 })),
);

/** Its length is the face's area, and it points out of the side from which the corners run anticlockwise. */
function areaOf(corners) {
  const twice = corners.reduce(
    (sum, at, index) => add(sum, cross(at, corners[(index + 1) % corners.length])),
    [0, 0, 0],
  );
  return scale(twice, 0.5);
}

function cutCube(random, cuts) {
  const cut = () => ({
    normal: direction(between(random, 0, 7), between(random, -1.5, 1.5)),
    depth: between(random, 0.7, 1.5),
  });
  return [...CUBE, ...Array.from({ length: cuts }, cut)];
}

test('a cube with a corner cut off has a triangle there, and a plane that misses it has no face', () => {
  const normal = scale([1, 1, 1], 1 / Math.sqrt(3));
  const faces = facesOf([...CUBE, { normal, depth: 2 / Math.sqrt(3) }, { normal, depth: 1.8 }], 4);
  expect(faces.map(({ length }) => length)).toEqual([4, 5, 4, 5, 4, 5, 3, 0]);
  expect(magnitude(areaOf(faces[1]))).toBeCloseTo(3.5);
  expect(magnitude(areaOf(faces[6]))).toBeCloseTo(Math.sqrt(3) / 2);
});

test('any cuts leave a closed solid that faces outwards, within the triangles allowed for', () => {
  const random = seededRandom(3);
  for (let trial = 0; trial < 100; trial++) {
    const planes = cutCube(random, trial % 25);
    const faces = facesOf(planes, 4);
    const areas = faces.map(areaOf);
    expect(magnitude(areas.reduce((sum, area) => add(sum, area)))).toBeLessThan(1e-9);
    expect(Math.min(...areas.map((area, at) => dot(area, planes[at].normal)))).toBeGreaterThan(-1e-12);
    const triangles = faces.reduce((sum, { length }) => sum + Math.max(0, length - 2), 0);
    expect(triangles).toBeLessThanOrEqual(mostTriangles(planes.length));
  }
});

test('breaking edges gives exactly the facets asked for, opens no crack, and shortens the longest edge', () => {
  const random = seededRandom(4);
  const edgesOf = (facets) => facets.flatMap(({ corners }) => corners.map((from, at) => [from, corners[(at + 1) % 3]]));
  const longestOf = (facets) => Math.max(...edgesOf(facets).map((edge) => distance(...edge)));
  for (let trial = 0; trial < 60; trial++) {
    const planes = cutCube(random, trial % 20);
    const whole = facetsOf(facesOf(planes, 4));
    const count = mostTriangles(planes.length) + 60;
    const broken = breakEdges(whole, count, 0.1, distance);
    expect(broken).toHaveLength(count);
    const edges = edgesOf(broken);
    expect(edges.map(String).sort()).toEqual(edges.map((edge) => String(edge.toReversed())).sort());
    expect(longestOf(broken)).toBeLessThan(0.8 * longestOf(whole));
  }
});
