import { smoothstep } from '../../../../core/math/scalar';
import { type AnimalMesh, bakeShells } from '../bake-shells';
import { bothWays, eye, line, nose } from '../face';
import { BONES, LEG_BONES } from '../fox-skeleton';
import { type Form, loft, mirrored, pair, type Section, type Shell, swell } from '../loft';
import { along, around, both, coat, height, type Mask, patch } from '../paint';

const RED = '#b9642b';
const GOLD = '#d3954f';
const RUST = '#83401f';
const GRIZZLE = '#a5805c';
const UMBER = '#4d3020';
const WHITE = '#f6efe2';
const BLACK = '#2a1e1a';

/** Seen from above it is an hourglass: haunches, a waist, ribs and shoulders, and a ruff that narrows to the nape. */
const BODY: Form = {
  sections: [
    [-0.255, 0.325, 0, 0.062, 0.058],
    [-0.18, 0.325, 0, 0.088, 0.08],
    [-0.06, 0.322, 0, 0.068, 0.07],
    [0.06, 0.305, 0, 0.088, 0.096],
    [0.16, 0.32, 0, 0.094, 0.102],
    [0.228, 0.378, 0, 0.072, 0.086],
    [0.275, 0.44, 0, 0.046, 0.052],
  ],
  bones: ['loins', 'loins', 'loins', 'chest', 'chest', 'neck', 'head'],
  sides: 16,
  steps: 2,
  ends: [0.5, null],
  weldMetres: 0.035,
  paint: coat(
    RED,
    [GOLD, both(around(0.75, 0.1), along(1.2, 2.4))],
    [GRIZZLE, patch([-0.17, 0.38, 0.05], [0.07, 0.04, 0.03], 0.9)],
    [GOLD, both(around(0.7, 0.1), along(4.4, 5.4))],
    // A dark line down the spine, and a bar across the shoulders.
    [RUST, both(around(0.78, 1.02), along(5.4, 4.4))],
    [RUST, patch([0.13, 0.41, 0.02], [0.04, 0.06, 0.07], 0.8)],
    [WHITE, both(around(-0.6, -0.95), along(1, 2))],
    [WHITE, both(around(-0.1, -0.55), along(3.6, 4.6))],
  ),
};

/** White runs from the lip back across the cheek, under the eye. */
const CHEEKS: Mask = ({ position: [x, y] }) => smoothstep(0.004, -0.004, y - 0.428 - 0.13 * Math.max(0, 0.43 - x));

const HEAD: Form = {
  sections: [
    [0.265, 0.455, 0, 0.05, 0.048],
    [0.3, 0.455, 0, 0.067, 0.058],
    [0.338, 0.454, 0, 0.06, 0.052],
    [0.368, 0.445, 0, 0.04, 0.038],
    [0.4, 0.433, 0, 0.023, 0.024],
    [0.448, 0.426, 0, 0.0135, 0.0145],
  ],
  bones: ['head'],
  sides: 20,
  steps: 2,
  ends: [0.5, 0.6],
  weldMetres: 0.02,
  swells: [swell(0.008, [0.305, 0.435, 0.064], 0.04), swell(-0.003, [0.366, 0.463, 0.03], 0.02)],
  paint: coat(RED, [WHITE, CHEEKS], ['#6b3517', patch([0.383, 0.446, 0.025], [0.016, 0.009, 0.012], 0.6)]),
};

const CHEEK_RUFF: Form = {
  sections: [
    [0.32, 0.445, 0.03, 0.036, 0.036],
    [0.303, 0.436, 0.066, 0.032, 0.03],
    [0.278, 0.418, 0.098, 0.003, 0.003],
  ],
  bones: ['head'],
  sides: 8,
  across: [1, 0, 0],
  ends: [null, 0.4],
  weldMetres: 0.02,
  paint: coat(RED, [GOLD, along(0.5, 1.5)], [WHITE, height(0.43, 0.415)]),
};

const EAR: Form = {
  sections: [
    [0.294, 0.478, 0.034, 0.03, 0.022],
    [0.294, 0.512, 0.05, 0.036, 0.022],
    [0.298, 0.55, 0.065, 0.025, 0.014],
    [0.304, 0.588, 0.078, 0.003, 0.003],
  ],
  bones: ['head'],
  sides: 10,
  across: [-0.4, -0.2, 1],
  ends: [null, 0.4],
  hollow: 0.3,
  paint: coat(RED, [BLACK, along(0.3, 1.3)], ['#ecd9c0', both(around(-0.2, -0.7), along(3, 2.2))]),
};

/** Locks of hair that lie along the brush, and make a ragged edge to its tip. */
const LOCKS: Mask = ({ around: side, along: place }) => 0.5 + 0.5 * Math.sin(9 * Math.asin(side) + 2.2 * place);

const BRUSH: Form = {
  sections: [
    [-0.22, 0.352, 0, 0.03, 0.03],
    [-0.305, 0.336, 0, 0.03, 0.034],
    [-0.4, 0.3, 0, 0.06, 0.063],
    [-0.51, 0.268, 0, 0.076, 0.078],
    [-0.615, 0.25, 0, 0.056, 0.058],
    [-0.72, 0.252, 0, 0.005, 0.005],
  ],
  bones: ['loins', 'tailRoot', 'tailRoot tailMiddle', 'tailMiddle tailEnd', 'tailEnd', 'tailEnd'],
  sides: 14,
  steps: 3,
  ends: [null, 0.4],
  weldMetres: 0.012,
  swells: [[0.009, both(LOCKS, both(along(1, 2), along(5, 4)))]],
  paint: coat(
    RED,
    [RUST, both(around(0, 1), along(2, 1))],
    [GOLD, both(around(0.2, -0.8), along(1, 2))],
    [UMBER, (spot) => along(1.8, 3.8)(spot) * (0.85 - 0.45 * LOCKS(spot))],
    [WHITE, (spot) => smoothstep(3.75, 4, spot.along + 0.4 * LOCKS(spot))],
  ),
};

const FORELEG: Section[] = [
  [0.16, 0.35, 0.05, 0.026, 0.044],
  [0.15, 0.28, 0.066, 0.034, 0.052],
  [0.128, 0.2, 0.054, 0.024, 0.03],
  [0.136, 0.135, 0.042, 0.017, 0.02],
  [0.145, 0.07, 0.04, 0.0125, 0.014],
  [0.149, 0.03, 0.04, 0.0125, 0.014],
  [0.157, 0.014, 0.04, 0.018, 0.026],
  [0.158, 0, 0.04, 0.017, 0.026],
];

const HIND_LEG: Section[] = [
  [-0.195, 0.35, 0.048, 0.034, 0.056],
  [-0.187, 0.285, 0.07, 0.045, 0.078],
  [-0.172, 0.21, 0.07, 0.033, 0.052],
  [-0.205, 0.158, 0.066, 0.02, 0.027],
  [-0.242, 0.112, 0.064, 0.015, 0.018],
  [-0.232, 0.03, 0.064, 0.014, 0.015],
  [-0.223, 0.014, 0.064, 0.019, 0.025],
  [-0.222, 0, 0.064, 0.018, 0.025],
];

function leg(index: number): Shell {
  const [upper, lower, cannon, paw] = LEG_BONES.map((name) => name + index);
  const fore = index < 2;
  const form: Form = {
    sections: fore ? FORELEG : HIND_LEG,
    bones: [fore ? 'chest' : 'loins', upper, `${upper} ${lower}`, lower, `${lower} ${cannon}`, cannon, paw, paw],
    sides: 8,
    ends: [0.4, 0],
    weldMetres: 0.035,
    paint: coat(
      RED,
      // The pale backs of its thighs.
      ['#e6cfa8', patch([-0.255, 0.255, 0.055], [0.035, 0.06, 0.045], 0.6)],
      [BLACK, fore ? height(0.24, 0.15) : height(0.21, 0.14)],
    ),
  };
  return loft(index % 2 === 0 ? form : mirrored(form));
}

export interface SkinnedMesh extends AnimalMesh {
  /** Four of each for a vertex. */
  boneIndices: number[];
  boneWeights: number[];
}

/** A vertex is shared between the bones of the sections on either side of it. A section on a joint names two. */
function weigh(sections: readonly string[], place: number): [bone: number, weight: number][] {
  const before = Math.min(Math.floor(place), sections.length - 1);
  const after = Math.min(before + 1, sections.length - 1);
  const share = place - Math.floor(place);
  return [before, after].flatMap((section, end) => {
    const [first, second = first] = sections[section].split(' ');
    const weight = (end === 0 ? 1 - share : share) / 2;
    return [first, second].map((name): [number, number] => [BONES.findIndex((bone) => bone.name === name), weight]);
  });
}

/** A red fox: a sharp white-cheeked face, tall black-backed ears, black stockings and a white-tipped brush. */
export function fox(): SkinnedMesh {
  const head = loft(HEAD);
  const lips = bothWays([
    [0.4175, 0],
    [0.418, 0.009],
    [0.42, 0.016],
    [0.423, 0.025],
  ]);
  const look = { radius: 0.0072, iris: '#b8741c', rim: '#1a1210', almond: 1.45, slant: 0.5 };
  const mesh = bakeShells([
    ...[BODY, BRUSH].map(loft),
    ...[0, 1, 2, 3].map(leg),
    head,
    ...[EAR, CHEEK_RUFF, eye(head, [0.464, 0.029], look)].flatMap(pair),
    nose([head], 0.43, 0.0105, '#161110'),
    line([head], lips, 0.0014, BLACK),
  ]);
  const weights = mesh.sources.flatMap(({ shell, along: place }) => weigh(shell.form.bones ?? ['head'], place));
  return { ...mesh, boneIndices: weights.map(([bone]) => bone), boneWeights: weights.map(([, weight]) => weight) };
}
