import { RADIANS_PER_DEGREE, TAU } from '../../../core/math/scalar';

/** What the shader moves, lights and colours a vertex as. */
export const PART = { shell: 0, face: 1, accent: 2, stick: 3, trigger: 4, grip: 5, lower: 6, upper: 7 } as const;

/** An oval slice, in millimetres, whose plane is tipped forward by `tiltDegrees`. */
type Slice = readonly [y: number, z: number, halfWidth: number, halfLength: number, tiltDegrees: number];

export interface ControllerShape {
  /** In metres from the middle of the fist, with the face level and the nose towards −Z. */
  positions: number[];
  parts: number[];
  indices: number[];
}

const SHELL: readonly Slice[] = [
  [-44, 44, 0, 0, 45],
  [-43, 43, 7, 8, 45],
  [-40, 40, 12, 13.5, 45],
  [-33, 33, 15, 17, 45],
  [-15, 15, 17, 20, 45],
  [0, 0, 17.5, 21, 45],
  [11, -14, 19, 24, 36],
  [18, -26, 24, 30, 22],
  [25, -35, 30, 35, 8],
  [30.5, -38, 32, 36, 0],
  [33, -38, 31.7, 35.7, 0],
  [34.5, -38, 30.5, 34.5, 0],
];
const FACE_Y = 35;

/** Round slices about an upright axis, from pairs of height above the face and radius. */
function turned(z: number, outline: readonly (readonly [height: number, radius: number])[]): Slice[] {
  return outline.map(([height, radius]) => [FACE_Y + height, z, radius, radius, 0]);
}

function button(z: number): Slice[] {
  return turned(z, [
    [0, 5.2],
    [2.4, 5.2],
    [3.3, 4.2],
    [3.6, 0],
  ]);
}

function lozenge([y, z, halfWidth, halfLength, tiltDegrees]: Slice, halfHeight: number): Slice[] {
  const tilt = tiltDegrees * RADIANS_PER_DEGREE;
  return [-1, -0.9, -0.55, 0, 0.55, 0.9, 1].map((along) => {
    const girth = Math.sqrt(1 - along ** 4);
    const rise = along * halfHeight;
    return [y + rise * Math.cos(tilt), z - rise * Math.sin(tilt), halfWidth * girth, halfLength * girth, tiltDegrees];
  });
}

function loft(shape: ControllerShape, part: number, x: number, sides: number, slices: readonly Slice[]): void {
  const first = shape.parts.length;
  slices.forEach(([y, z, halfWidth, halfLength, tiltDegrees], row) => {
    const tilt = tiltDegrees * RADIANS_PER_DEGREE;
    for (let side = 0; side < sides; side++) {
      const across = halfWidth * Math.sin((TAU * side) / sides);
      const back = halfLength * Math.cos((TAU * side) / sides);
      shape.positions.push((x + across) / 1000, (y + back * Math.sin(tilt)) / 1000, (z + back * Math.cos(tilt)) / 1000);
      shape.parts.push(part);
      const here = first + row * sides + side;
      const next = first + row * sides + ((side + 1) % sides);
      if (row > 0) shape.indices.push(here - sides, next - sides, next, here - sides, next, here);
    }
  });
}

/** A right-hand controller in the manner of a Quest's. The left is its mirror image. */
export function controllerShape(): ControllerShape {
  const shape: ControllerShape = { positions: [], parts: [], indices: [] };
  const plate = (y: number, inset: number): Slice => [y, -38, Math.max(0, 30.5 - inset), Math.max(0, 34.5 - inset), 0];
  loft(shape, PART.shell, 0, 28, SHELL);
  loft(shape, PART.accent, 0, 28, [plate(34.5, 0), plate(35, 1.3)]);
  loft(shape, PART.face, 0, 28, [plate(35, 1.3), plate(35.6, 6), plate(36, 35)]);
  loft(
    shape,
    PART.accent,
    9,
    18,
    turned(-47, [
      [0.5, 11.5],
      [1.3, 10.7],
      [1.3, 10],
    ]),
  );
  loft(
    shape,
    PART.stick,
    9,
    16,
    turned(-47, [
      [0, 10],
      [3.5, 8],
      [5, 3.6],
      [9, 3.4],
      [10, 7.6],
      [12, 8.4],
      [13.4, 7],
      [12.4, 0],
    ]),
  );
  loft(shape, PART.lower, -5, 14, button(-24));
  loft(shape, PART.upper, -15, 14, button(-39));
  loft(shape, PART.trigger, 0, 12, lozenge([9, -56, 9, 8, 12], 14));
  loft(shape, PART.grip, -15.5, 12, lozenge([0, -5, 6, 8, 45], 14));
  return shape;
}
