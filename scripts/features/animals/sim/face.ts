import { add, blend, cross, dot, normalise, subtract, type Vector } from '../../../core/math/vector';
import { type Form, loft, type Section, type Shell } from './loft';
import { along, coat } from './paint';

/** A place on a face as seen from straight ahead: its height, and how far it is to the animal's right. */
export type FacePlace = readonly [y: number, z: number];

const AHEAD: Vector = [1, 0, 0];

/** The foremost point of some shells at a place, so that features sit on a head however it is reshaped. */
export function onFace(shells: readonly Shell[], [y, z]: FacePlace): { position: Vector; normal: Vector } {
  let found = { position: [-Infinity, y, z] as Vector, normal: AHEAD };
  for (const { spots, indices } of shells) {
    for (let at = 0; at < indices.length; at += 3) {
      const corners = [spots[indices[at]], spots[indices[at + 1]], spots[indices[at + 2]]];
      const [a, b, c] = corners.map(({ position }) => subtract(position, [0, y, z]));
      const areas: Vector = [cross(b, c)[0], cross(c, a)[0], cross(a, b)[0]];
      const total = areas[0] + areas[1] + areas[2];
      if (total <= 0 || Math.min(...areas) < -1e-12) continue;
      const x = dot(areas, [a[0], b[0], c[0]]) / total;
      if (x <= found.position[0]) continue;
      const normal = corners.reduce<Vector>((sum, spot, corner) => add(sum, spot.normal, areas[corner]), [0, 0, 0]);
      found = { position: [x, y, z], normal: normalise(normal) };
    }
  }
  if (found.position[0] === -Infinity) throw new Error(`There is no face at height ${y}, ${z} to the right.`);
  return found;
}

export interface EyeLook {
  radius: number;
  iris: string;
  /** What surrounds the iris: a dark lid, or the white of a person's eye. */
  rim: string;
  /** Its width over its height. */
  almond?: number;
  /** How far the outer corner is raised, as a slope. */
  slant?: number;
}

/** The right eye, as a low dome of three rings. */
export function eye(head: Shell, place: FacePlace, { radius, iris, rim, almond = 1, slant = 0 }: EyeLook): Form {
  const { position, normal } = onFace([head], place);
  const gaze = normalise(blend(normal, AHEAD, 0.35));
  const ring = (out: number, size: number, stretch: number): Section => [
    ...add(position, gaze, out * radius),
    size * radius * stretch,
    size * radius,
  ];
  return {
    sections: [ring(-0.15, 1.25, almond), ring(0.24, 0.95, Math.sqrt(almond)), ring(0.42, 0.66, 1)],
    sides: 10,
    across: [0, slant, 1],
    ends: [null, 0.25],
    banded: true,
    finish: 'eye',
    paint: coat(rim, [iris, along(0.9, 1)], ['#0b0908', along(1.9, 2)]),
  };
}

/** A stroke drawn on a face, such as a lip or a brow. It thins towards its ends. */
export function line(shells: readonly Shell[], places: readonly FacePlace[], radius: number, colour: string): Shell {
  // A straight piece would cut through a curved face, so each is halved.
  const dense = places.flatMap(([y, z], index): FacePlace[] => {
    const next = places[index + 1];
    return next
      ? [
          [y, z],
          [(y + next[0]) / 2, (z + next[1]) / 2],
        ]
      : [[y, z]];
  });
  const sections = dense.map((place, index): Section => {
    const size = index === 0 || index === dense.length - 1 ? radius * 0.5 : radius;
    const { position, normal } = onFace(shells, place);
    return [...add(position, normal, 0.3 * radius), size, size];
  });
  return loft({ sections, sides: 4, across: AHEAD, ends: [null, null], finish: 'bare', paint: coat(colour) });
}

/** The places of a stroke's right half, from the middle outwards, with the left half put before them. */
export function bothWays(places: readonly FacePlace[]): FacePlace[] {
  const left = places.slice(1).map(([y, z]): FacePlace => [y, -z]);
  return [...left.reverse(), ...places];
}

/** An animal's nose: broad above, and narrowing to the lip. */
export function nose(shells: readonly Shell[], y: number, halfWidth: number, colour: string): Shell {
  const [x] = onFace(shells, [y, 0]).position;
  const ring = (down: number, width: number, depth: number): Section => [
    x - 0.25 * halfWidth,
    y - down * halfWidth,
    0,
    width * halfWidth,
    depth * halfWidth,
  ];
  const sections = [ring(-0.5, 0.8, 0.62), ring(-0.2, 1, 0.75), ring(0.25, 0.72, 0.66), ring(0.65, 0.25, 0.42)];
  return loft({ sections, sides: 8, ends: [0.3, 0.3], finish: 'wet', paint: coat(colour) });
}
