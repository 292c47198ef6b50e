import { between } from '../../../../core/math/random';
import { lerp, saturate, TAU } from '../../../../core/math/scalar';
import { add, direction, normalise, scale, UP, type Vector } from '../../../../core/math/vector';
import type { PlantMaterial, PlantMesh } from '../plant-mesh';
import { FLOWERING_FROM } from '../surfaces/flowers';
import type { Form, Growth } from './form';
import { addDisc } from './herbs';

/** All of these forms have so many pairs of cards, a green one and a flowering one, and so share a draw. */
const PAIRS = { lod0: 18, lod1: 4, caster: 4 };
/** The corners of a card: across it, and its foot or its head. */
const CORNERS = [
  [-1, 0],
  [1, 0],
  [1, 1],
  [-1, 1],
];

/** How a patch of one kind stands. Lengths are shares of its height. */
interface Habit {
  radius: number;
  /** How far its outer sprigs lean out, in radians, and how much shorter they are. */
  splay: number;
  dome: number;
  /** How far green and flower blend where they meet. */
  blend: number;
  /** Multiplies the width of its sprigs. */
  breadth: number;
  /** Its sprigs are so dense that edge-on they would look like fins, so they face the viewer even close up. */
  bushy?: boolean;
}

const HABITS: Record<keyof typeof FLOWERING_FROM, Habit> = {
  bells: { radius: 1.15, splay: 0.25, dome: 0.1, blend: 0, breadth: 1.25 },
  heath: { radius: 0.72, splay: 0.6, dome: 0.42, blend: 0.2, breadth: 1.45, bushy: true },
  iris: { radius: 0.36, splay: 0.22, dome: 0.25, blend: 0, breadth: 0.9 },
  spires: { radius: 0.62, splay: 0.22, dome: 0.3, blend: 0, breadth: 1 },
};

/** Close up the sprigs are fixed cards. Further off, a few that face the viewer show two each. */
function growSprigs(mesh: PlantMesh, surface: keyof typeof HABITS, { random, detail, stemColour }: Growth): void {
  const { radius, splay, dome, blend, breadth, bushy } = HABITS[surface];
  const [pairs, joint, close] = [PAIRS[detail], FLOWERING_FROM[surface], detail === 'lod0'];
  const fixed = close && !bushy;
  const first = TAU * random();
  for (let pair = 0; pair < pairs; pair++) {
    const out = Math.sqrt((pair + 0.4) / pairs);
    const bearing = first + 2.4 * pair + between(random, -0.3, 0.3);
    const root = add([0, -0.04, 0], direction(bearing, 0), radius * out);
    const height = between(random, 0.85, 1.05) * (1 - dome * out * out);
    const axis = direction(bearing, TAU / 4 - splay * out * between(random, 0.5, 1.2));
    const side = direction(bearing + TAU / 4 + between(random, -1, 1) * 1.3, 0);
    // A card that faces the viewer turns about this share of its height. At the rim, that keeps its foot on the ground.
    const pivot = 0.5 * (1 - out ** 4);
    const flip = pair % 4 < 2 ? 1 : -1;
    const vertex = (across: number, v: number, tint: number) => {
      const spine = add(root, axis, height * v);
      return {
        position: fixed ? add(spine, side, 0.27 * breadth * height * across) : add(root, axis, pivot * height),
        corner: fixed ? undefined : ([(close ? 0.27 : 0.5) * breadth * across, height * (v - pivot)] as const),
        u: close ? 0.25 + 0.5 * (pair % 2) + 0.245 * across * flip : 0.5 + 0.495 * across * flip,
        v,
        material: { surface, colour: stemColour, tint, leafiness: 0.8 },
        normal: normalise(add(UP, direction(bearing, 0), splay * out)),
        openness: saturate(0.5 + 0.7 * v),
        flex: 0,
      };
    };
    // The two halves come and go together.
    const turn = (0.618 * pair) % 1;
    mesh.fan(
      CORNERS.map(([across, head]) => vertex(across, lerp(0.02, joint, head), blend * head)),
      turn,
    );
    mesh.fan(
      CORNERS.map(([across, head]) => vertex(across, lerp(joint, 0.98, head), head || 1 - 3 * blend)),
      turn,
    );
  }
}

/** A patch of flowering sprigs. */
export function driftOf(kind: keyof typeof HABITS): Form {
  const { radius, splay } = HABITS[kind];
  const grow: Form['grow'] = (mesh, growth) => growSprigs(mesh, kind, growth);
  return { grow, crown: radius + splay, wind: 'herb', hasLod1: true, sprawls: true };
}

/** A low dome of tiny leaves, studded with flowers. */
export function growCushion(mesh: PlantMesh, { random, detail, stemColour }: Growth): void {
  const pairs = PAIRS[detail];
  const green: PlantMaterial = { surface: 'cushion', colour: stemColour, tint: 0, leafiness: 0.6 };
  const first = TAU * random();
  for (let pair = 0; pair < pairs; pair++) {
    const out = Math.sqrt(pair / pairs);
    const bearing = first + 2.4 * pair + between(random, -0.2, 0.2);
    const centre: Vector = add(scale(UP, 0.3 * (1 - out * out)), direction(bearing, 0), 0.72 * out);
    const facing = direction(bearing, TAU / 4 - 0.95 * out);
    const radius = (between(random, 0.9, 1.1) * 1.6) / Math.sqrt(pairs + 2);
    addDisc(mesh, centre, facing, radius, pair % 2, green);
    addDisc(mesh, add(centre, facing, 0.05), facing, radius, 2 + (pair % 2), { ...green, tint: 1 });
  }
  for (const vertex of mesh.vertices) vertex.openness = saturate(0.7 + vertex.position[1]);
}
