import { rgb } from '../../../../core/math/colour';
import { between } from '../../../../core/math/random';
import { lerp, saturate, smoothstep, TAU } from '../../../../core/math/scalar';
import { add, blend, cross, direction, normalise, scale, UP, type Vector } from '../../../../core/math/vector';
import {
  curve,
  foliage,
  type PlantMaterial,
  type PlantMesh,
  pictureAt,
  type Shader,
  tapering,
  wood,
} from '../plant-mesh';
import { PETAL_COUNTS } from '../surfaces/foliage';
import type { Growth } from './form';

/** A tussock's foot takes the colour of the grass that it stands in. */
const TURF = rgb(0.34, 0.38, 0.19);
/** A stem pales towards its flower, or the grass would hide it and the flower seem to float. */
const PALE_STEM = rgb(0.6, 0.68, 0.36);
const DEAD_LEAF = rgb(0.56, 0.5, 0.28);

/** Small plants are lit from above whichever face shows, and darken only towards the root. */
const herbShade: Shader = (position) => ({
  normal: normalise([position[0] * 0.5, 1, position[2] * 0.5]),
  openness: saturate(0.45 + 0.75 * position[1] + 0.2 * Math.hypot(position[0], position[2])),
  flex: 0,
});

/** A leaf that rises from `root` and arches outwards. It ends `reach` out and `tipHeight` up. */
function arch(root: Vector, bearing: number, reach: number, peak: number, tipHeight: number, points: number): Vector[] {
  const outward = direction(bearing, 0);
  return curve(
    root,
    add(add(root, outward, reach * 0.3), UP, peak),
    add(add(root, outward, reach), UP, tipHeight),
    points,
  );
}

const sideOf = (bearing: number, twist = 0): Vector => direction(bearing + Math.PI / 2, twist);

const FERNS = [
  { fronds: 7, reach: 0.85, peak: 1.5, tip: 0.72 },
  { fronds: 9, reach: 1.1, peak: 1.35, tip: 0.42 },
  { fronds: 6, reach: 1.3, peak: 1.45, tip: 0.25 },
];
const MOST_FRONDS = 9;

export function growFern(mesh: PlantMesh, { random, variant, detail }: Growth): void {
  const { fronds, reach, peak, tip } = FERNS[variant % FERNS.length];
  for (let frond = 0; frond < MOST_FRONDS; frond++) {
    // Fronds that this kind lacks shrink to nothing, which keeps the kinds' triangles alike.
    const length = frond < fronds ? between(random, 0.8, 1.1) : 0;
    const bearing = frond * 2.4 + between(random, -0.2, 0.2);
    const young = (frond / fronds) ** 2;
    const spine = arch(
      [0, 0, 0],
      bearing,
      length * reach * (1 - 0.45 * young),
      length * peak * lerp(0.75, 1, young),
      length * (tip + 0.3 * young),
      detail === 'lod0' ? 6 : 4,
    );
    const side = sideOf(bearing, between(random, -0.25, 0.25));
    // Far off the leaflets blur together, and fronds that were wide at the foot would close into a bowl.
    const halfWidth = (along: number): number =>
      length * (detail === 'lod0' ? 0.25 : 0.05 + 0.62 * along * (1.12 - along));
    mesh.ribbon(spine, side, halfWidth, foliage('frond'), herbShade, detail === 'lod0' ? -0.25 : undefined);
  }
}

/** A square of the blossoms' picture, facing along `facing`. */
export function addDisc(
  mesh: PlantMesh,
  centre: Vector,
  facing: Vector,
  radius: number,
  quarter: number,
  material: PlantMaterial,
  cup?: number,
): void {
  const right = normalise(cross(facing, [1, 0.01, 0]));
  const ahead = cross(facing, right);
  const vertex = (x: number, y: number) => ({
    position: add(add(add(centre, right, x * radius), ahead, y * radius), facing, (cup ?? 0) * radius * Math.abs(x)),
    ...pictureAt(x, y, quarter),
    material,
    normal: normalise(add(facing, UP)),
    openness: 1,
    flex: 0,
  });
  const rim = [vertex(-1, -1), vertex(1, -1), vertex(1, 1), vertex(-1, 1)];
  mesh.fan(cup === undefined ? rim : [vertex(0, 0), ...rim, rim[0]]);
}

export function growFlower(mesh: PlantMesh, { random, variant, detail, stemColour }: Growth): void {
  const kind = variant % PETAL_COUNTS.length;
  const green = (surface: PlantMaterial['surface']): PlantMaterial => ({
    surface,
    colour: stemColour,
    tint: 0,
    leafiness: 0.7,
  });
  const middle: PlantMaterial = { surface: 'blossoms', colour: rgb(0.95, 0.72, 0.12), tint: 0, leafiness: 1 };
  const firstBearing = TAU * random();
  for (let stem = 0; stem < 3; stem++) {
    const bearing = firstBearing + stem * 2.2;
    const height = [1, 0.82, 0.68][stem];
    const head = add([0, height, 0], direction(bearing, 0), between(random, 0.1, 0.3));
    const path = curve([0, 0, 0], add([0, height * 0.6, 0], direction(bearing + 1.5, 0), 0.07), head, 3);
    const facing = direction(bearing + between(random, -0.6, 0.6), between(random, 0.6, 1.2));
    const radius = [0.105, 0.095, 0.115][kind] * between(random, 0.85, 1.1);
    if (detail !== 'lod0') {
      mesh.puff(head, foliage('blossoms'), herbShade(head, UP), { radius: radius * 0.9, roll: bearing, quarter: kind });
      continue;
    }
    const firstOfStem = mesh.vertices.length;
    mesh.tube(tapering(path, 0.016, 0.013), 3, green('plain'), herbShade);
    mesh.stain(PALE_STEM, (position) => position[1] / height, firstOfStem);
    addDisc(mesh, head, facing, radius, kind, foliage('blossoms'), 0.35);
    addDisc(mesh, add(head, facing, radius * 0.13), facing, radius * 0.27, 3, middle);
    mesh.ribbon(
      arch([0, 0, 0], bearing + 1, 0.42, 0.4, 0.22, 3),
      sideOf(bearing + 1),
      () => 0.06,
      green('blade'),
      herbShade,
    );
    if (stem < 2)
      mesh.ribbon(
        arch(path[1], bearing + 2, 0.18, 0, 0.14, 2),
        sideOf(bearing + 2),
        () => 0.035,
        green('blade'),
        herbShade,
      );
  }
}

interface Clump {
  blades: number;
  spread: number;
  reach: number;
  halfWidth: number;
}

function addBlades(mesh: PlantMesh, { random, detail }: Growth, { blades, spread, reach, halfWidth }: Clump): void {
  for (let blade = 0; blade < blades; blade++) {
    const bearing = blade * 2.4 + random();
    const out = Math.sqrt((blade + 0.5) / blades);
    const height = between(random, 0.7, 1) * (1 - 0.35 * out * reach);
    const root = scale(direction(bearing, 0), spread * out);
    const spine = arch(
      root,
      bearing + between(random, -0.5, 0.5),
      reach * out * between(random, 0.5, 1.2),
      height,
      height * (1 - 0.4 * reach * out),
      detail === 'lod0' ? 4 : 3,
    );
    const side = sideOf(bearing + between(random, -0.9, 0.9));
    if (detail !== 'lod0' && blade % 3 > 0) continue;
    const width = halfWidth * (detail === 'lod0' ? 1 : 2.3);
    mesh.ribbon(spine, side, (along) => width * (1 - along ** 2.5), foliage('plain'), herbShade);
  }
}

export function growTussock(mesh: PlantMesh, growth: Growth): void {
  addBlades(mesh, growth, { blades: 33, spread: 0.14, reach: between(growth.random, 0.55, 1.05), halfWidth: 0.012 });
  const swept = between(growth.random, 0.05, 0.45);
  for (const vertex of mesh.vertices) vertex.position = add(vertex.position, [swept, 0, 0], vertex.position[1] ** 2);
  mesh.stain(TURF, (position) => 1 - 1.7 * position[1]);
}

/** A bulrush's head: how far up the stalk each ring is, and its radius. It ends in a spike. */
const BULRUSH = [
  [0.79, 0.003],
  [0.8, 0.0082],
  [0.895, 0.0088],
  [0.908, 0.0022],
  [1, 0.0008],
];

export function growReeds(mesh: PlantMesh, growth: Growth): void {
  const { random, stemColour, detail } = growth;
  const lod0 = detail === 'lod0';
  addBlades(mesh, growth, { blades: 15, spread: 0.16, reach: 0.34, halfWidth: 0.008 });
  for (const vertex of mesh.vertices) {
    // A bed is dark within, and each blade has a face of its own to catch the sun.
    vertex.openness = lerp(0.22, 1, smoothstep(0.05, 0.8, vertex.position[1]));
    vertex.normal = normalise(add(direction(TAU * vertex.turn, 0), UP, 0.3 + vertex.position[1]));
  }
  mesh.stain(DEAD_LEAF, (position) => smoothstep(0.62, 1, position[1]) * 0.7 + smoothstep(0.2, 0, position[1]) * 0.8);
  for (let stalk = 0; stalk < 2; stalk++) {
    const root = scale(direction(TAU * random(), 0), 0.08);
    const top = add(root, direction(TAU * random(), between(random, 1.4, 1.52)), between(random, 0.85, 1.05));
    const head = BULRUSH.map(([along, radius]) => ({ centre: blend(root, top, along), radius }));
    mesh.tube(tapering([root, head[0].centre], 0.005, 0.003), lod0 ? 3 : 2, foliage('plain'), herbShade);
    mesh.tube(lod0 ? head : head.slice(1, 3), lod0 ? 5 : 3, wood('stone', stemColour), (_, normal) => ({
      normal: normalise(add(normal, UP, 0.4)),
      openness: 1,
      flex: 0,
    }));
  }
}
