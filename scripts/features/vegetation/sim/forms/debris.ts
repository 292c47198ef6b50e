import { rgb } from '../../../../core/math/colour';
import { between } from '../../../../core/math/random';
import { lerp, smoothstep, TAU } from '../../../../core/math/scalar';
import { add, direction, UP, type Vector } from '../../../../core/math/vector';
import { MOSS, type PlantMesh, pictureAt, type Shader, tapering, wood } from '../plant-mesh';
import type { Growth } from './form';

export const LOG_RADIUS = 0.056;
export const STUMP_RADIUS = 0.55;
const CUT_WOOD = rgb(0.66, 0.55, 0.4);

export const groundedBy =
  (height: number): Shader =>
  (position, normal) => ({ normal, openness: lerp(0.5, 1, smoothstep(0, height, position[1])), flex: 0 });

/** Closes the ring of a tube that starts at vertex `first` with end grain. */
function addEnd(
  mesh: PlantMesh,
  first: number,
  sides: number,
  centre: Vector,
  normal: Vector,
  reversed: boolean,
): void {
  const material = wood('endGrain', CUT_WOOD);
  const rim = Array.from({ length: sides + 1 }, (_, side) => ({
    position: mesh.vertices[first + side].position,
    ...pictureAt(Math.cos((TAU * side) / sides), Math.sin((TAU * side) / sides)),
  }));
  const outline = [{ position: centre, u: 0.5, v: 0.5 }, ...(reversed ? rim.reverse() : rim)];
  mesh.fan(outline.map((vertex) => ({ ...vertex, material, normal, openness: 0.9, flex: 0 })));
}

/** A log one unit long, lying along x and a little sunk into the ground. */
export function growLog(mesh: PlantMesh, { random, detail, stemColour }: Growth): void {
  const [sides, count] = detail === 'lod0' ? [9, 7] : [5, 2];
  const [bow, phase] = [between(random, -0.025, 0.025), TAU * random()];
  const centreAt = (along: number): Vector => [along - 0.5, LOG_RADIUS * 0.6, bow * Math.sin(along * Math.PI)];
  const rings = tapering(
    Array.from({ length: count }, (_, ring) => centreAt(ring / (count - 1))),
    LOG_RADIUS * 1.1,
    LOG_RADIUS * 0.85,
  );
  const bark = wood('oakBark', stemColour);
  const shade = groundedBy(LOG_RADIUS * 1.3);
  mesh.tube(rings, sides, bark, shade, (angle, ring) => 1 + 0.07 * Math.sin(angle * 2 + ring * 1.7 + phase));
  mesh.stain(MOSS, (position, normal) => normal[1] * (0.55 + 0.6 * Math.sin(position[0] * 9 + phase)));
  addEnd(mesh, 0, sides, rings[0].centre, [-1, 0, 0], true);
  addEnd(mesh, (count - 1) * (sides + 1), sides, rings[count - 1].centre, [1, 0, 0], false);
  for (let stub = 0; detail === 'lod0' && stub < 2; stub++) {
    const from = centreAt(between(random, 0.3, 0.85));
    const to = add(from, direction(stub === 0 ? 1 : -1, between(random, 0.4, 1)), between(random, 0.11, 0.17));
    mesh.tube(tapering([from, to], 0.019, 0.004), 5, bark, shade);
  }
}

export function growStump(mesh: PlantMesh, { random, detail, stemColour }: Growth): void {
  const sides = detail === 'lod0' ? 15 : 6;
  const phase = TAU * random();
  const heights = [-0.3, 0.05, 0.35, 1];
  const rings = heights.map((height) => ({ centre: [0, height, 0] as Vector, radius: STUMP_RADIUS }));
  mesh.tube(rings, sides, wood('oakBark', stemColour), groundedBy(0.6), (angle, ring) => {
    return (
      0.9 + 0.04 * Math.sin(angle * 3 + phase) + [1, 0.45, 0.13, 0][ring] * (1 + 0.7 * Math.sin(angle * 5 + phase))
    );
  });
  mesh.stain(MOSS, (position, normal) => (0.9 - position[1]) * (0.6 + 0.5 * normal[0]));
  const top = (heights.length - 1) * (sides + 1);
  for (const vertex of mesh.vertices.slice(top)) vertex.position = add(vertex.position, UP, 0.12 * vertex.position[0]);
  addEnd(mesh, top, sides, UP, UP, false);
}
