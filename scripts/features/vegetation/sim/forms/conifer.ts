import { rgb } from '../../../../core/math/colour';
import { between } from '../../../../core/math/random';
import { lerp, saturate, smoothstep, TAU } from '../../../../core/math/scalar';
import {
  add,
  blend,
  cross,
  direction,
  distance,
  magnitude,
  normalise,
  subtract,
  UP,
  type Vector,
} from '../../../../core/math/vector';
import { foliage, type PlantMesh, type Shader, wood } from '../plant-mesh';
import { BOUGH_WIDEST } from '../surfaces/foliage';
import type { Growth } from './form';
import { Trunk } from './trunk';

export const CONIFER_TRUNK = 0.0165;
export const CONIFER_CROWN = 0.22;
const TIERS = 13;
const BOUGHS_PER_TIER = 6;
const LOWEST_SKIRT = 2;
/** A dead branch swells where it leaves the trunk. */
const STUB_RADII = [0.0055, 0.0017, 0.0007];
const NEEDLES = foliage('bough');
/** High in the crown the stem wears needles, or it would show as a stripe to the tip. */
const YOUNG_SHOOT = rgb(0.3, 0.42, 0.27);

/** The build of one tree. Heights are shares of the tree's. */
interface Habit {
  crownBase: number;
  /** How far the trunk strays from upright. */
  bend: number;
  /** A share of the widest crown. */
  breadth: number;
  /** 1 is a straight cone, and less rounds its shoulders. */
  taper: number;
  /** How steeply the lowest boughs hang, in radians. */
  droop: number;
  /** How far tiers differ in length, and boughs with the side that they grow on. */
  raggedness: number;
  /** The length of the topmost boughs, and the height of the leader's tip. */
  tuft: number;
  leader: number;
}

/** One for each variant, so that a stand has more than one outline. */
const HABITS: readonly Habit[] = [
  { crownBase: 0.3, bend: 0.014, breadth: 1, taper: 0.85, droop: 0.42, raggedness: 0.1, tuft: 0.024, leader: 1.015 },
  // Old and bare-stemmed, with a flat, broken crown.
  { crownBase: 0.5, bend: 0.026, breadth: 0.9, taper: 0.5, droop: 0.16, raggedness: 0.3, tuft: 0.034, leader: 1 },
  // A narrow spire.
  {
    crownBase: 0.24,
    bend: 0.011,
    breadth: 0.82,
    taper: 0.75,
    droop: 0.56,
    raggedness: 0.14,
    tuft: 0.028,
    leader: 1.02,
  },
  // Grown away from the wind.
  {
    crownBase: 0.35,
    bend: 0.021,
    breadth: 0.95,
    taper: 0.95,
    droop: 0.32,
    raggedness: 0.28,
    tuft: 0.028,
    leader: 1.005,
  },
];

/** A kite of needles from `base` to `tip`, its wings hanging by `sag` of their span. An `arch` bends its spine. */
function addBough(
  mesh: PlantMesh,
  base: Vector,
  tip: Vector,
  side: Vector,
  breadth: number,
  sag: number,
  arch: number,
  shade: Shader,
): void {
  const length = distance(tip, base);
  const face = normalise(cross(side, subtract(tip, base)));
  const waist = add(blend(base, tip, BOUGH_WIDEST), face, arch * length);
  const wing = (sign: number): Vector => add(add(waist, side, sign * breadth * length), face, -sag * breadth * length);
  const vertex = (position: Vector, u: number, v: number) => ({
    position,
    u,
    v,
    material: NEEDLES,
    ...shade(position, face),
  });
  const [root, left, end, right] = [
    vertex(base, 0.5, 0),
    vertex(wing(-1), 0, BOUGH_WIDEST),
    vertex(tip, 0.5, 1),
    vertex(wing(1), 1, BOUGH_WIDEST),
  ];
  mesh.fan(arch === 0 ? [root, right, end, left] : [vertex(waist, 0.5, BOUGH_WIDEST), root, right, end, left, root]);
}

/** Whorls of drooping boughs in open tiers, so that from beneath there are branches and sky, never a disc. */
export function growConifer(mesh: PlantMesh, { random, detail, variant, stemColour }: Growth): void {
  const habit = HABITS[variant % HABITS.length];
  const trunk = new Trunk(random, 0.95, CONIFER_TRUNK, habit.bend);
  const { breadth, taper, droop, raggedness, tuft, leader } = habit;
  const crownBase = habit.crownBase + between(random, -0.02, 0.02);
  const lee = TAU * random();
  const bark = wood('pineBark', stemColour);
  const barkShade: Shader = (position, normal) => ({
    normal,
    openness:
      lerp(1, lerp(0.3, 1, position[1]), smoothstep(crownBase * 0.5, crownBase + 0.1, position[1])) *
      lerp(0.85, 1, smoothstep(0, 0.08, position[1])),
    flex: 0,
  });
  trunk.addTo(mesh, detail, bark, barkShade);
  mesh.stain(YOUNG_SHOOT, (position) => smoothstep(crownBase, 0.8, position[1]));
  for (let stub = 0; stub < 5; stub++) {
    const from = trunk.pointAt(crownBase * between(random, 0.6, 1));
    const to = add(from, direction(TAU * random(), between(random, -0.3, 0.2)), between(random, 0.03, 0.07));
    const joints = [from, add(blend(from, to, 0.55), UP, stub % 2 === 0 ? 0.005 : -0.004), to];
    const rings = joints.map((centre, joint) => ({ centre, radius: STUB_RADII[joint] }));
    if (detail === 'lod0') mesh.tube(rings, 3, { ...bark, wraps: 0.2 }, barkShade);
  }

  for (let tier = TIERS - 1; tier >= 0; tier--) {
    const share = tier / (TIERS - 1);
    // Tiers crowd together towards the top, where they are small.
    const height = lerp(crownBase, 0.945, 1 - (1 - share) ** 1.22);
    const outline = ((1 - height) / (1 - crownBase)) ** taper * between(random, 1 - 1.4 * raggedness, 1.06);
    const spread = CONIFER_CROWN * breadth * outline + lerp(0.022, tuft, share);
    const firstBearing = TAU * random();
    const shade: Shader = (position) => {
      const outward = subtract(position, trunk.pointAt(position[1]));
      const out = magnitude(outward) / spread;
      return {
        normal: normalise(add(normalise(outward), UP, 0.55)),
        openness: saturate(0.27 + 0.62 * out + 0.28 * share),
        flex: saturate(out) * (1 - 0.6 * share),
      };
    };
    for (let bough = 0; bough < BOUGHS_PER_TIER; bough++) {
      const bearing = firstBearing + (TAU * (bough + between(random, -0.25, 0.25))) / BOUGHS_PER_TIER;
      const rise = lerp(-droop, 0.35 - droop, share ** 2.2) + between(random, -0.12, 0.12);
      const length = spread * between(random, 0.85, 1.2) * (1 + raggedness * Math.cos(bearing - lee));
      const base = trunk.pointAt(height + between(random, -0.008, 0.008));
      const tip = add(base, direction(bearing, rise), length);
      const side = direction(bearing + Math.PI / 2, between(random, -0.2, 0.2));
      if (detail === 'caster') {
        if (tier % 2 === 0) addBough(mesh, base, tip, side, 0.34, 0.6, 0, shade);
      } else if (detail === 'lod1') {
        addBough(mesh, base, tip, side, 0.35, 0.76, 0, shade);
      } else {
        addBough(mesh, base, tip, side, 0.26, 0.55, -0.06, shade);
        // A side shoot hangs in the gap to the next bough, tilted so that it shows when the tier is edge-on.
        const sign = tier % 2 === 0 ? 1 : -1;
        const fork = blend(base, tip, 0.18);
        const end = add(fork, direction(bearing + sign * 0.6, rise - 0.3), length * 0.72);
        addBough(mesh, fork, end, direction(bearing + sign * 0.6 + Math.PI / 2, -sign * 0.6), 0.28, 0.35, 0, shade);
      }
    }
    const skirtShade: Shader = (position, face) => ({
      ...shade(position, face),
      openness: lerp(0.5, 0.95, share),
      flex: 0,
    });
    if (detail !== 'lod0' || tier < LOWEST_SKIRT) continue;
    // From level with a tier its boughs are edge-on. These hang close round the stem, and hide it.
    for (let shoot = 0; shoot < 3; shoot++) {
      const bearing = firstBearing + (TAU * shoot) / 3;
      const base = trunk.pointAt(height + 0.012);
      const tip = add(base, direction(bearing, -1.05), lerp(0.125, 0.05, share));
      addBough(mesh, base, tip, direction(bearing + Math.PI / 2, 0), 0.3, 0.5, 0, skirtShade);
    }
  }
  const leaderShade: Shader = () => ({ normal: UP, openness: 1, flex: 0 });
  for (const bearing of [0, 1.05, 2.1]) {
    addBough(mesh, trunk.pointAt(0.89), trunk.pointAt(leader), direction(bearing, 0), 0.16, 0, 0, leaderShade);
  }
}
