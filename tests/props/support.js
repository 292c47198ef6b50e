import { BoxGeometry, Mat4, Quat, Vec3 } from 'playcanvas';
import { FLAT_GROUND } from '../../scripts/core/ground';
import { ModelSolid, ShapeSolid } from '../../scripts/features/props/sim';

const matrix = (position, scale, rotation = [0, 0, 0]) =>
  new Mat4().setTRS(new Vec3(...position), new Quat().setFromEulerAngles(...rotation), new Vec3(...scale));

function shapeAt(transform, shape = 'box') {
  const pose = { place: transform.getTranslation(), turn: transform.data };
  return new ShapeSolid(shape, pose, FLAT_GROUND, { middle: [0, 0, 0], half: [0.5, 0.5, 0.5] });
}

export const box = (position, scale, rotation, shape) => shapeAt(matrix(position, scale, rotation), shape);

/** Boxes, each as [position, scale, rotation], turned together about Y: as shapes, or as one model's triangles. */
export function building(boxes, { degrees = 0, model = false, segments = 1 } = {}) {
  const whole = matrix([0, 0, 0], [1, 1, 1], [0, degrees, 0]);
  if (!model) return boxes.map((one) => shapeAt(whole.clone().mul(matrix(...one))));
  const { positions, indices } = new BoxGeometry({
    widthSegments: segments,
    lengthSegments: segments,
    heightSegments: segments,
  });
  const parts = boxes.map((one) => {
    const transform = matrix(...one);
    const moved = [];
    for (let at = 0; at < positions.length; at += 3)
      moved.push(...transform.transformPoint(new Vec3(positions.slice(at, at + 3))).toArray());
    return { indices, positions: moved };
  });
  return [new ModelSolid(parts, { place: new Vec3(), turn: whole.data }, box([0, 0, 0], [99, 99, 99]))];
}

export function groundOf(sources, rest) {
  const visitSolids = (...asked) => {
    for (const source of sources) source.visitSolids(...asked);
  };
  return { ...FLAT_GROUND, visitSolids, ...rest };
}

/** Thin walls and a ceiling 2.4 m up, 8 m square about the origin, with no way out. */
export const ROOM = [
  ...[-4, 4].flatMap((side) => [
    [
      [side, 0.7, 0],
      [0.02, 3.4, 8],
    ],
    [
      [0, 0.7, side],
      [8, 3.4, 0.02],
    ],
  ]),
  [
    [0, 2.45, 0],
    [8.4, 0.1, 8.4],
  ],
];
