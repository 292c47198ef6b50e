import { loft } from '../loft';
import { coat } from '../paint';

type Outline = readonly (readonly [ahead: number, right: number])[];

/** How far out along the wing it bends. */
export const WRIST = 0.22;

const ARM: Outline = [
  [0.09, 0.02],
  [0.125, WRIST],
  [-0.09, WRIST],
  [-0.09, 0.02],
];

/** Five spread primaries, which are what tell a crow from a gull or a bat. */
const HAND: Outline = [
  [0.02, WRIST],
  [0.125, WRIST],
  [0.11, 0.36],
  [0.075, 0.48],
  [0.065, 0.39],
  [0.03, 0.5],
  [0.03, 0.39],
  [-0.015, 0.485],
  [-0.005, 0.38],
  [-0.055, 0.45],
  [-0.04, 0.36],
  [-0.082, 0.39],
  [-0.09, WRIST],
];

const TAIL: Outline = [
  [-0.08, 0],
  [-0.1, 0.035],
  [-0.29, 0.075],
  [-0.32, 0.04],
  [-0.33, 0],
];

/** A crow with its wings out flat, one metre from tip to tip. crow.vert bends them. */
export function crow(): { positions: number[]; indices: number[] } {
  const { spots, indices } = loft({
    sections: [
      [-0.17, 0, 0, 0.02, 0.012],
      [0.02, -0.012, 0, 0.052, 0.05],
      [0.13, 0.004, 0, 0.032, 0.034],
      [0.18, 0.008, 0, 0.028, 0.029],
      [0.21, 0.004, 0, 0.012, 0.015],
      [0.265, -0.004, 0, 0.002, 0.002],
    ],
    sides: 4,
    ends: [null, null],
    paint: coat('#1a1a1a'),
  });
  const positions = spots.flatMap(({ position }) => position);
  for (const outline of [ARM, HAND, TAIL]) {
    for (const side of [1, -1]) {
      const first = positions.length / 3;
      for (const [ahead, right] of outline) positions.push(ahead, 0.01, right * side);
      for (let corner = 2; corner < outline.length; corner++) indices.push(first, first + corner - 1, first + corner);
    }
  }
  return { positions, indices };
}
