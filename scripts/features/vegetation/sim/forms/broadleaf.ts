import { rgb } from '../../../../core/math/colour';
import { between, type Random, seededRandom } from '../../../../core/math/random';
import { clamp, lerp, saturate, smoothstep, TAU } from '../../../../core/math/scalar';
import {
  add,
  blend,
  cross,
  direction,
  distance,
  magnitude,
  normalise,
  scale,
  subtract,
  UP,
  type Vector,
} from '../../../../core/math/vector';
import { curve, foliage, type PlantMesh, type Shader, tapering, wood } from '../plant-mesh';
import type { SurfaceName } from '../surfaces';
import type { Growth, Lod } from './form';
import { Trunk } from './trunk';

/** A species. Lengths are shares of the tree's height. */
export interface Broadleaf {
  bark: SurfaceName;
  /** Keeps the scars in a bark from standing one above another. Furrows must run straight, and take 0. */
  barkTwist: number;
  spray: SurfaceName;
  mass: SurfaceName;
  trunkRadius: number;
  trunkBend: number;
  crownRadius: number;
  crownBase: number;
  /** Between which heights limbs leave the trunk. */
  forks: readonly [number, number];
  limbs: number;
  /** A limb's thickness beside the trunk's where it leaves it. */
  limbGirth: number;
  lobesPerLimb: number;
  /** The heights of lobes on the stem itself. From below, a slender crown has none but these behind its neck. */
  stemLobes: readonly number[];
  lobeRadius: number;
  /** A lobe's height beside its width. */
  lobeHeight: number;
  spraysPerLobe: number;
  sprayLength: number;
  /** How far sprays hang, from 0 to 1. */
  droop: number;
}

interface Lobe {
  centre: Vector;
  /** Where the wood that carries it forks from the limb or trunk. */
  fork: Vector;
  radius: number;
}

const GOLDEN_ANGLE = 2.39996;
/** Being half leaf, twigs catch a low sun from behind, and melt away before they reach the face. */
const TWIGS = { ...foliage('twigs'), leafiness: 0.5 };
const FIXED_TWIGS = { lod0: 3, lod1: 1 };
/** A limb swells where it leaves the trunk, and thins quickly. */
const LIMB_GIRTHS = [1.8, 0.98, 0.72, 0.54, 0.32, 0.09];
/** A thin crown shows its heart, where a darker spray would be a blot among its neighbours. */
const LEAST_OPENNESS = 0.42;
/** A mass of leaves is all but solid out to this share of its radius. */
const MASS_CORE = 0.68;
const YOUNG_WOOD = rgb(0.36, 0.3, 0.25);

function scatterOnSphere(random: Random): Vector {
  return direction(TAU * random(), Math.asin(between(random, -1, 1)));
}

/** Limbs reach for places spread round an egg-shaped crown, and each carries a few lobes of leaves. */
function growLimbs(mesh: PlantMesh, species: Broadleaf, { random, detail, stemColour, bare }: Growth): Lobe[] {
  const { crownRadius, crownBase, forks, limbs, lobeRadius } = species;
  const top = 1 - lobeRadius * species.lobeHeight;
  const trunk = new Trunk(random, top, species.trunkRadius, species.trunkBend);
  const bark = { ...wood(species.bark, stemColour), twist: species.barkTwist };
  const shade: Shader = (position, normal) => ({
    normal,
    openness:
      lerp(1, 0.6, smoothstep(crownBase * 0.6, crownBase + 0.2, position[1])) *
      lerp(0.85, 1, smoothstep(0, 0.08, position[1])),
    flex: smoothstep(0.15, 1, Math.hypot(position[0], position[2]) / crownRadius),
  });
  trunk.addTo(mesh, detail, bark, shade);
  // A white stem would show between the top lobes like a bare neck.
  mesh.stain(YOUNG_WOOD, (position) => smoothstep(0.48, 0.8, position[1]));

  const lobes: Lobe[] = [{ centre: trunk.pointAt(top), fork: trunk.pointAt(top - lobeRadius), radius: lobeRadius }];
  for (const height of species.stemLobes)
    lobes.push({ centre: trunk.pointAt(height), fork: trunk.pointAt(height - lobeRadius), radius: 1.15 * lobeRadius });
  const firstBearing = TAU * random();
  const firstLimbVertex = mesh.vertices.length;
  for (let limb = 0; limb < limbs; limb++) {
    const share = (limb + between(random, 0.1, 0.7)) / limbs;
    const bearing = firstBearing + limb * GOLDEN_ANGLE + between(random, -0.3, 0.3);
    const fork = lerp(forks[0], forks[1], share);
    const height = lerp(crownBase + lobeRadius, top - 0.02, share);
    const reach =
      (crownRadius - lobeRadius * 0.7) * Math.sin(Math.PI * lerp(0.3, 0.88, share)) * between(random, 0.8, 1.15);
    const from = trunk.pointAt(fork);
    const tip = add(trunk.pointAt(height), direction(bearing, 0), reach);
    const elbow = add(
      add(blend(from, tip, 0.5), direction(bearing, between(random, -0.9, 1.3)), reach * 0.22),
      scatterOnSphere(random),
      reach * 0.27,
    );
    const girth = trunk.radiusAt(fork) * species.limbGirth;
    const path = curve(from, elbow, tip, 5);
    for (const joint of [1, 3]) path[joint] = add(path[joint], scatterOnSphere(random), reach * 0.06);
    const collar = blend(from, path[1], Math.min(0.6, (2.4 * trunk.radiusAt(fork)) / distance(path[1], from)));
    const rings = [from, collar, ...path.slice(1)].map((centre, joint) => ({
      centre,
      radius: girth * LIMB_GIRTHS[joint],
    }));
    if (detail === 'lod0') mesh.tube(rings, 5, bark, shade);
    else if (detail === 'lod1' || bare)
      mesh.tube(tapering([from, path[2], tip], girth * 0.9, girth * 0.2), 3, bark, shade);
    lobes.push({ centre: tip, fork: path[2], radius: lobeRadius * between(random, 0.85, 1.15) });

    for (let branch = 1; branch < species.lobesPerLimb; branch++) {
      const aside = direction(
        bearing + (branch % 2 === 0 ? 1 : -1) * between(random, 1.2, 1.9),
        between(random, -0.3, 0.6),
      );
      const centre = add(
        blend(path[2], tip, between(random, 0.3, 0.9)),
        aside,
        lobeRadius * between(random, 0.9, 1.25),
      );
      // Branches that left from one joint would make a cross.
      const joint = path[branch % 2 === 0 && detail === 'lod0' ? 3 : 2];
      const twig = [joint, add(blend(joint, centre, 0.5), UP, -0.012), centre];
      if (detail === 'lod0') mesh.tube(tapering(twig, girth * 0.45, girth * 0.12), 3, bark, shade);
      else if (bare) mesh.tube(tapering([path[2], centre], girth * 0.45, girth * 0.15), 3, bark, shade);
      lobes.push({ centre, fork: path[2], radius: lobeRadius * between(random, 0.7, 1) });
    }
  }
  // Young wood is dark on any tree. A birch's limbs would otherwise stand out from its leaves like bare sticks.
  const fromTrunk = (position: Vector): number => distance(position, trunk.pointAt(position[1]));
  mesh.stain(YOUNG_WOOD, (position) => smoothstep(0.01, 0.3 * crownRadius, fromTrunk(position)), firstLimbVertex);
  return lobes;
}

/** Leaves are lit as the surface of their lobe and of the whole crown, not as flat cards: that gives the tree its form. */
function lobeShader({ crownRadius, crownBase }: Broadleaf, lobe: Lobe): Shader {
  const halfHeight = (1 - crownBase) / 2;
  return (position) => {
    const inCrown: Vector = [
      position[0] / crownRadius,
      (position[1] - 1 + halfHeight) / halfHeight,
      position[2] / crownRadius,
    ];
    const inLobe = scale(subtract(position, lobe.centre), 1 / lobe.radius);
    const exposure = smoothstep(0.25, 1.05, magnitude(inCrown)) * 0.5 + 0.22 * inCrown[1] + 0.26 * inLobe[1];
    return {
      normal: normalise(add(add(inCrown, inLobe, 0.75), UP, 0.25)),
      openness: clamp(0.4 + exposure, LEAST_OPENNESS, 1),
      flex: smoothstep(0.15, 1, Math.hypot(inCrown[0], inCrown[2])),
    };
  };
}

/** Fans of twigs spring from the end of each branch. Close up, more stand along it, fixed, to give it depth. */
function addTwigs(mesh: PlantMesh, species: Broadleaf, lobes: Lobe[], detail: Lod, random: Random): void {
  // They are too fine for the shadow map.
  if (detail === 'caster') return;
  for (const lobe of lobes) {
    const shade = lobeShader(species, lobe);
    const length = lobe.radius * 1.5 * Math.sqrt(Math.max(1, species.lobeHeight));
    for (const lean of [-0.5, 0.5]) {
      const roll = lean * (1.2 + species.droop) + between(random, -0.3, 0.3);
      const radius = (length / 2) * between(random, 0.8, 1.1);
      mesh.puff(lobe.centre, TWIGS, shade(lobe.centre, UP), { radius, roll, sprouts: true });
    }
    const along = normalise(subtract(lobe.centre, lobe.fork));
    for (let count = 0; count < FIXED_TWIGS[detail]; count++) {
      const axis = normalise(add(add(along, scatterOnSphere(random), 0.9), UP, 0.3 - species.droop));
      const side = normalise(cross(axis, scatterOnSphere(random)));
      const foot = count % 2 === 0 ? lobe.centre : lobe.fork;
      mesh.card(add(foot, axis, length / 2), scale(axis, length / 2), scale(side, length / 2), TWIGS, shade);
    }
  }
}

function addLeaves(mesh: PlantMesh, species: Broadleaf, lobes: Lobe[], detail: Lod, random: Random): void {
  const mass = foliage(species.mass);
  const spray = foliage(species.spray);
  const within = (lobe: Lobe, [x, y, z]: Vector, out: number): Vector =>
    add(lobe.centre, [x, y * species.lobeHeight, z], lobe.radius * out);

  for (const lobe of detail === 'lod0' ? lobes : []) {
    for (let count = 0; count < species.spraysPerLobe; count++) {
      const outward = direction(
        count * GOLDEN_ANGLE + random(),
        Math.asin(lerp(0.95, -0.85, (count + random()) / species.spraysPerLobe)),
      );
      // Small sprays fill a lobe's heart. They face the eye too, since a fixed card smears when it is edge-on.
      const { out, size } = count % 3 === 1 ? { out: 0.45, size: 0.33 } : { out: 1, size: 0.44 };
      const radius = size * species.sprayLength * between(random, 0.85, 1.2);
      const middle = within(lobe, outward, out * between(random, 0.45, 0.85));
      mesh.puff(middle, spray, lobeShader(species, lobe)(middle, outward), { radius, roll: TAU * random() });
    }
  }
  if (detail === 'lod0') return;

  // Weeping lobes are strung out into one another, and not left as balls.
  const droop = saturate(species.droop);
  const { puffs, size, out } =
    detail === 'lod1'
      ? { puffs: 2, size: 1.08 - 0.15 * droop, out: 0.42 + 0.5 * droop }
      : { puffs: 1, size: 1.1, out: 0 };
  // A caster is a spray, whose gaps dapple the ground.
  for (const lobe of lobes) {
    for (let count = 0; count < puffs; count++) {
      const outward = direction(count * GOLDEN_ANGLE + random(), Math.asin(lerp(0.9, -0.8, (count + 0.5) / puffs)));
      const centre = within(lobe, outward, out);
      const radius = lobe.radius * size * between(random, 0.9, 1.1);
      const core = detail === 'lod1' && count === 0 ? MASS_CORE : 0;
      const shape = { radius, roll: between(random, -0.6, 0.6), tallness: 1 + 0.5 * droop, core };
      mesh.puff(centre, detail === 'lod1' ? mass : spray, lobeShader(species, lobe)(centre, UP), shape);
    }
  }
}

export function growBroadleaf(mesh: PlantMesh, species: Broadleaf, growth: Growth): void {
  const lobes = growLimbs(mesh, species, growth);
  const random = seededRandom(growth.random() * 2 ** 31);
  if (growth.bare) addTwigs(mesh, species, lobes, growth.detail, random);
  else addLeaves(mesh, species, lobes, growth.detail, random);
}
