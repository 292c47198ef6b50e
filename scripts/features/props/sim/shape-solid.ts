import { type Ground, HEADROOM_METRES, type Solid, surfaceAt } from '../../../core/ground';
import { length2, TAU } from '../../../core/math/scalar';
import { point } from '../../../core/math/vector';
import type { SolidSource } from '../../../core/solid-sources';
import { faceOf, isMirrored, type Pose, pointsInWorld, solidOf } from './pose';

/** A cylinder lies along Y. */
export type UnitShape = 'box' | 'sphere' | 'cylinder';

/** The box that a shape fills, in the thing's own space. */
export interface Extent {
  middle: readonly number[];
  half: readonly number[];
}

const UNIT: Extent = { middle: [0, 0, 0], half: [1, 1, 1] };
const POST_METRES = 0.1;

/** Turns a profile of radii and heights about Y, and caps both ends. */
function lathe(sides: number, profile: number[][], offset = 0): { points: number[]; faces: number[][] } {
  const round = Array.from({ length: sides }, (_, side) => side);
  const points = profile.flatMap(([radius, y]) =>
    round.flatMap((side) => {
      const angle = (TAU * (side + offset)) / sides;
      return [radius * Math.cos(angle), y, radius * Math.sin(angle)];
    }),
  );
  const at = (ring: number, side: number): number => ring * sides + (side % sides);
  const walls = profile
    .slice(1)
    .flatMap((_, ring) =>
      round.map((side) => [at(ring, side), at(ring + 1, side), at(ring + 1, side + 1), at(ring, side + 1)]),
    );
  return { points, faces: [round, round.map((side) => at(profile.length - 1, side)).reverse(), ...walls] };
}

const prism = (radius: number): number[][] => [-1, 1].map((y) => [radius, y]);
const BALL = [-1.4, -1, -0.5, 0, 0.5, 1, 1.4].map((angle) => [Math.cos(angle), Math.sin(angle)]);
const MESHES = { box: lathe(4, prism(Math.SQRT2), 0.5), cylinder: lathe(16, prism(1)), sphere: lathe(12, BALL) };

const nearest = point();
const post: Solid = { x: 0, z: 0, radius: POST_METRES, top: 0, kind: 'wood' };

/** A box, a ball or a cylinder, however it is turned and stretched, as something to bump into and stand on. */
export class ShapeSolid implements SolidSource {
  private readonly solid: Solid & { bottom: number };

  constructor(
    shape: UnitShape,
    pose: Pose,
    private readonly ground: Ground,
    { middle, half } = UNIT,
    kind: Solid['kind'] = 'wood',
  ) {
    const mesh = MESHES[shape];
    const points = pointsInWorld(
      mesh.points.map((value, at) => middle[at % 3] + value * half[at % 3]),
      pose,
    );
    const [x, , z] = pointsInWorld(middle, pose);
    const faces = mesh.faces.map((corners) => faceOf(points, corners, isMirrored(pose)));
    this.solid = { ...solidOf(faces, x, z, kind), filled: true };

    const { turn } = pose;
    const [across, along] = [length2(turn[0], turn[2]) * half[0], length2(turn[8], turn[10]) * half[2]];
    const isRound = Math.abs(across - along) < 0.01 * across && length2(turn[4], turn[6]) < 0.001 * Math.abs(turn[5]);
    if (shape === 'cylinder' && isRound) Object.assign(this.solid, { radius: across, faces: undefined });
  }

  visitSolids(x: number, z: number, reach: number, visit: (solid: Readonly<Solid>) => void, exact = false): void {
    const { solid } = this;
    if (length2(solid.x - x, solid.z - z) > reach + solid.radius) return;
    const met = solid.faces ? this.nearestPost(x, z, reach) : solid;
    if (!met) return;
    if (exact) visit(solid);
    else if ((met.bottom ?? 0) <= surfaceAt(this.ground, met.x, met.z) + HEADROOM_METRES) visit(met);
  }

  /** A thin cylinder that stands for the part which is nearest to a spot. */
  private nearestPost(x: number, z: number, reach: number): Solid | undefined {
    const { faces = [], kind } = this.solid;
    const same = 1e-6;
    let least = Infinity;
    for (let index = 0; index < faces.length; index++) {
      const distance = faces[index].distanceTo(x, z, reach, nearest);
      if (distance > reach || distance > least + same) continue;
      if (distance < least - same) post.top = post.bottom = nearest.y;
      least = Math.min(least, distance);
      post.x = nearest.x;
      post.z = nearest.z;
      post.top = Math.max(post.top, nearest.y);
      post.bottom = Math.min(post.bottom ?? Infinity, nearest.y);
    }
    post.kind = kind;
    return least <= reach ? post : undefined;
  }
}
