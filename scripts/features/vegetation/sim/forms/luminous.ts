import { rgb } from '../../../../core/math/colour';
import { between } from '../../../../core/math/random';
import { lerp, TAU } from '../../../../core/math/scalar';
import { add, cross, direction, normalise, scale, subtract, UP, type Vector } from '../../../../core/math/vector';
import { curve, type PlantMaterial, type PlantMesh, type Shader, tapering, wood } from '../plant-mesh';
import type { Growth } from './form';

// These are closed, smooth solids, which is what toon outlines need. Their tinted parts are the ones that glow.

export const LANTERN_TRUNK = 0.035;

const open: Shader = (position, normal) => ({ normal, openness: 1, flex: Math.hypot(position[0], position[2]) });
const shining = (tint: number): PlantMaterial => ({
  surface: 'plain',
  colour: rgb(0.1, 0.09, 0.2),
  tint,
  leafiness: 0,
});

/** A radius, a height, and how much that ring glows. */
type Ring = readonly [radius: number, height: number, tint: number];
type Profile = readonly Ring[];

/** Turns a profile, listed from the bottom up, about an axis through `foot`. */
function lathe(mesh: PlantMesh, foot: Vector, axis: Vector, size: number, profile: Profile, sides: number): void {
  const first = normalise(cross(axis, [1, 0, 0.3]));
  mesh.sheet(sides + 1, profile.length, (side, ring) => {
    const [radius, height, tint] = profile[ring];
    const [below, above] = [profile[Math.max(0, ring - 1)], profile[Math.min(profile.length - 1, ring + 1)]];
    const outward = add(
      scale(first, Math.cos((TAU * side) / sides)),
      cross(axis, first),
      Math.sin((TAU * side) / sides),
    );
    const position = add(add(foot, outward, radius * size), axis, height * size);
    const normal = normalise(add(scale(outward, above[1] - below[1]), axis, below[0] - above[0]));
    return { position, u: side / sides, v: height + 1, material: shining(tint), ...open(position, normal) };
  });
}

/** Cuts every corner of a profile (Chaikin's method), so that an outline seen close up is a curve. */
function rounded(profile: Profile): Profile {
  const blend = (from: Ring, to: Ring, share: number): Ring => [
    lerp(from[0], to[0], share),
    lerp(from[1], to[1], share),
    lerp(from[2], to[2], share),
  ];
  return profile.flatMap((ring, at) =>
    at === 0 || at === profile.length - 1
      ? [ring]
      : [blend(ring, profile[at - 1], 0.25), blend(ring, profile[at + 1], 0.25)],
  );
}

const CAP: Profile = [
  [0, -0.03, 0.35],
  [0.85, -0.06, 1],
  [1.04, 0.02, 0.9],
  [0.86, 0.24, 0.1],
  [0.5, 0.46, 0.05],
  [0, 0.51, 0.16],
];
const PARASOL = rounded(CAP);
/** Its corners lie on the fine parasol, or they would poke through while one fades into the other. */
const SIMPLE_PARASOL = [0, 3, 4, 6, 8, 9].map((ring) => PARASOL[ring]);
const PARASOL_SIDES = { lod0: 20, lod1: 10, caster: 8 } as const;
const BULB: Profile = [
  [0, -1.25, 1],
  [0.6, -0.9, 1],
  [0.62, -0.4, 0.7],
  [0, 0.1, 0.25],
];
const POD: Profile = [
  [0.3, -0.1, 0],
  [0.5, 0.3, 0.03],
  [0.42, 0.62, 0.2],
  [0.2, 0.88, 0.7],
  [0.26, 1, 1],
  [0, 0.9, 1],
];

/** A leaning trunk that forks into parasols, each with a glowing underside and lanterns hanging from its rim. */
export function growLanternTree(mesh: PlantMesh, { random, detail, stemColour }: Growth): void {
  const bark = wood('plain', stemColour);
  const lod0 = detail === 'lod0';
  const firstBearing = TAU * random();
  const top = add([0, 0.86, 0], direction(firstBearing, 0), between(random, 0.02, 0.09));
  const path = curve([0, -0.05, 0], [0, 0.55, 0], top, lod0 ? 6 : 3);
  const rings = tapering(path, LANTERN_TRUNK, 0.014);
  rings[0].radius *= 1.9;
  mesh.tube(rings, lod0 ? 7 : 4, bark, open);
  for (let parasol = 0; parasol < 3; parasol++) {
    const outward = direction(firstBearing + 1 + parasol * 2.3 + between(random, -0.4, 0.4), 0);
    const radius = [0.3, 0.19, 0.15][parasol] * between(random, 0.85, 1.1);
    const foot = parasol === 0 ? top : add([0, 0.8 - 0.14 * parasol, 0], outward, between(random, 0.2, 0.28));
    const fork: Vector = [0, 0.46 - 0.1 * parasol, 0];
    if (parasol > 0)
      mesh.tube(
        tapering(curve(fork, [foot[0], fork[1] + 0.05, foot[2]], foot, lod0 ? 7 : 3), 0.017, 0.009),
        lod0 ? 5 : 3,
        bark,
        open,
      );
    lathe(
      mesh,
      foot,
      normalise(add(UP, outward, 0.14)),
      radius,
      lod0 ? PARASOL : SIMPLE_PARASOL,
      PARASOL_SIDES[detail],
    );
    for (let lantern = 0; lantern < 3 - parasol; lantern++) {
      const hook = add(foot, direction(TAU * (lantern / 3 + 0.2 * random()) + parasol, 0), radius * 0.75);
      const bulb = add(hook, UP, -between(random, 0.08, 0.2));
      if (!lod0) continue;
      mesh.tube(tapering([bulb, hook], 0.0018, 0.0018), 3, shining(0.4), open);
      lathe(mesh, bulb, UP, 0.028, rounded(BULB), 7);
    }
  }
}

export function growFungi(mesh: PlantMesh, { random, detail, stemColour }: Growth): void {
  const lod0 = detail === 'lod0';
  for (let stalk = 0; stalk < 3; stalk++) {
    const outward = direction(stalk * 2.2 + random(), 0);
    const height = [0.82, 0.55, 0.33][stalk];
    const foot = add([0, height, 0], outward, between(random, 0.12, 0.4));
    const path = curve(add([0, -0.05, 0], outward, 0.07), [foot[0], height * 0.4, foot[2]], foot, lod0 ? 3 : 2);
    mesh.tube(tapering(path, 0.05, 0.03), lod0 ? 5 : 3, wood('plain', stemColour), open);
    const dome = CAP.map(([radius, rise, tint]) => [radius, rise * 1.3, lerp(tint, 1, 0.35)] as const);
    lathe(
      mesh,
      foot,
      normalise(add(UP, outward, 0.3)),
      0.14 + 0.2 * height,
      lod0 ? dome : [dome[0], dome[2], dome[4], dome[5]],
      lod0 ? 15 : 5,
    );
  }
}

export function growSporePod(mesh: PlantMesh, { random, detail }: Growth): void {
  for (const size of [1, 0.6]) {
    const outward = direction(TAU * random(), 0);
    lathe(
      mesh,
      scale(outward, 1.6 * (1 - size)),
      normalise(add(UP, outward, 0.25)),
      size,
      POD,
      detail === 'lod0' ? 8 : 5,
    );
  }
}

/** A cluster of six-sided spires, dark at the root and bright at the point. */
export function growCrystals(mesh: PlantMesh, { random, detail }: Growth): void {
  for (let spire = 0; spire < (detail === 'lod0' ? 6 : 3); spire++) {
    const length = spire === 0 ? 1 : between(random, 0.3, 0.65);
    const axis = direction(
      spire * 2.4 + random(),
      spire === 0 ? between(random, 1.35, 1.5) : between(random, 0.8, 1.2),
    );
    const first = normalise(cross(axis, [1, 0, 0]));
    const corner = (side: number, along: number, radius: number): Vector => {
      const outward = add(scale(first, Math.cos((TAU * side) / 6)), cross(axis, first), Math.sin((TAU * side) / 6));
      return add(
        add([axis[0] * 0.12, 0, axis[2] * 0.12], axis, along * length),
        outward,
        radius * (0.4 + 0.6 * length),
      );
    };
    for (let side = 0; side < 6; side++) {
      const facet = [
        corner(side, 0.78, 0.11),
        corner(side, -0.15, 0.07),
        corner(side + 1, -0.15, 0.07),
        corner(side + 1, 0.78, 0.11),
        corner(0, 1, 0),
      ];
      const face = normalise(cross(subtract(facet[2], facet[1]), subtract(facet[0], facet[1])));
      const sheen = [1, 0.55, 0.8][side % 3];
      mesh.fan(
        facet.map((position, at) => {
          const normal =
            at === 4
              ? axis
              : normalise(add(face, normalise(subtract(position, corner(0, at % 3 === 0 ? 0.7 : -0.15, 0)))));
          return {
            position,
            u: 0.5,
            v: 0.5,
            material: shining([0.6, 0.03, 0.03, 0.6, 1][at] * sheen),
            ...open(position, normal),
          };
        }),
      );
    }
  }
}
