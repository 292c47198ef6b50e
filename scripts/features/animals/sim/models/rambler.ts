import { bothWays, eye, line, onFace } from '../face';
import { type Form, loft, mirrored, pair, type Section, swell } from '../loft';
import { along, coat, patch, stripes } from '../paint';
import { type Part, type Puppet, pairOfParts } from '../puppet';

const SKIN = '#eab48e';
const HAIR = '#8a4a24';
const WOOL = '#efe6d0';
const STRIPE = '#1f7078';
const HAT = '#e3a022';

const JUMPER: Form = {
  sections: [
    [0, 0.84, 0, 0.18, 0.135],
    [0.01, 1, 0, 0.19, 0.15],
    [0.01, 1.16, 0, 0.19, 0.145],
    [0, 1.32, 0, 0.195, 0.12],
    [0, 1.42, 0, 0.08, 0.07],
  ],
  sides: 16,
  steps: 2,
  ends: [0, null],
  banded: true,
  weldMetres: 0.04,
  paint: coat(STRIPE, [WOOL, stripes(2)]),
};

const SCARF: Form = {
  sections: [
    [0.008, 1.38, 0, 0.105, 0.1],
    [0.005, 1.415, 0, 0.112, 0.108],
    [0, 1.455, 0, 0.085, 0.085],
  ],
  sides: 10,
  ends: [0, 0],
  paint: coat('#c4452f'),
};

const SCARF_END: Form = {
  sections: [
    [0.085, 1.41, 0.04, 0.03, 0.018],
    [0.138, 1.3, 0.06, 0.04, 0.015],
    [0.155, 1.15, 0.07, 0.042, 0.01],
  ],
  sides: 6,
  ends: [null, 0],
  paint: coat('#c4452f'),
};

const RUCKSACK: Form = {
  sections: [
    [-0.2, 0.98, 0, 0.15, 0.1],
    [-0.21, 1.16, 0, 0.165, 0.115],
    [-0.19, 1.34, 0, 0.14, 0.095],
  ],
  sides: 8,
  ends: [0.4, 0.7],
  banded: true,
  paint: coat('#8a6a3c', ['#6b4d2a', along(1, 1.1)]),
};

const HEAD: Form = {
  sections: [
    [0.03, 1.455, 0, 0.062, 0.068],
    [0.018, 1.5, 0, 0.105, 0.108],
    [0.01, 1.555, 0, 0.122, 0.12],
    [0.006, 1.615, 0, 0.122, 0.122],
    [0, 1.7, 0, 0.112, 0.116],
  ],
  sides: 16,
  steps: 2,
  ends: [0.3, null],
  finish: 'bare',
  swells: [swell(0.008, [0.1, 1.545, 0.07], 0.06)],
  paint: coat(
    SKIN,
    ['#e88a72', patch([0.105, 1.55, 0.075], [0.04, 0.026, 0.03], 0.7)],
    [HAIR, patch([-0.09, 1.65, 0], [0.125, 0.16, 0.3], 0.12)],
  ),
};

const WOOLLY_HAT: Form = {
  sections: [
    [-0.002, 1.662, 0, 0.132, 0.136],
    [-0.01, 1.715, 0, 0.134, 0.138],
    [-0.011, 1.722, 0, 0.12, 0.124],
    [-0.02, 1.775, 0, 0.102, 0.105],
    [-0.028, 1.815, 0, 0.055, 0.057],
  ],
  sides: 16,
  ends: [0, 0.25],
  banded: true,
  paint: coat('#c98516', [HAT, along(1.9, 2)]),
};

function ball(x: number, y: number, z: number, radius: number, colour: string, finish: Form['finish']): Form {
  const sections = [-0.3, 0.3].map((up): Section => [x, y + up * radius, z, radius, radius]);
  return { sections, sides: 8, ends: [0.8, 0.8], finish, paint: coat(colour) };
}

const SLEEVE: Form = {
  sections: [
    [0, 1.3, 0.14, 0.066, 0.07],
    [0, 1.22, 0.235, 0.06, 0.064],
    [0.01, 1.08, 0.29, 0.055, 0.058],
    [0.05, 0.91, 0.27, 0.042, 0.044],
  ],
  sides: 8,
  steps: 2,
  across: [1, 0, 0],
  ends: [0.5, 0],
  banded: true,
  weldMetres: 0.04,
  paint: coat(WOOL, [STRIPE, stripes(2)]),
};

/** The right arm is raised to wave. */
const RAISED_SLEEVE: Form = {
  ...SLEEVE,
  sections: [
    [0, 1.3, 0.16, 0.066, 0.07],
    [0.02, 1.29, 0.29, 0.06, 0.062],
    [0.05, 1.36, 0.39, 0.055, 0.056],
    [0.08, 1.53, 0.42, 0.042, 0.044],
  ],
};

/** A mitten on the end of a sleeve, pointing up (1) or down (−1). */
function mitten({ sections }: Form, way: number): Form[] {
  const [x, y, z] = sections[sections.length - 1];
  const wool = { sides: 6, ends: [null, 1], paint: coat(HAT) } as const;
  const palm: Section[] = [
    [x, y - 0.01 * way, z, 0.032, 0.026],
    [x, y + 0.05 * way, z, 0.05, 0.027],
    [x, y + 0.105 * way, z, 0.042, 0.022],
  ];
  const thumb: Section[] = [
    [x, y + 0.025 * way, z - 0.02, 0.02, 0.018],
    [x + 0.01, y + 0.065 * way, z - 0.066, 0.016, 0.015],
  ];
  return [
    { ...wool, sections: palm },
    { ...wool, sections: thumb, sides: 4 },
  ];
}

const TROUSER_LEG: Form = {
  sections: [
    [0, 0.9, 0.08, 0.092, 0.115],
    [0.01, 0.68, 0.095, 0.088, 0.098],
    [0.02, 0.46, 0.105, 0.072, 0.078],
    [0.005, 0.3, 0.11, 0.07, 0.074],
    [0.004, 0.28, 0.11, 0.056, 0.06],
    [0, 0.13, 0.11, 0.05, 0.054],
  ],
  sides: 8,
  ends: [null, null],
  banded: true,
  paint: coat('#3f5278', ['#c4452f', along(3.9, 4)]),
};

const BOOT: Form = {
  sections: [
    [-0.045, 0.07, 0.11, 0.055, 0.085],
    [0.04, 0.065, 0.113, 0.062, 0.08],
    [0.13, 0.035, 0.12, 0.058, 0.05],
  ],
  sides: 6,
  ends: [0.5, 0.9],
  finish: 'bare',
  paint: coat('#5a3a22'),
};

/** A cheerful walker in a striped jumper, a scarf and a woolly hat, with a rucksack. */
export function rambler(): Puppet {
  const head = loft(HEAD);
  const smile = bothWays([
    [1.508, 0],
    [1.513, 0.024],
    [1.53, 0.046],
  ]);
  const brow = (side: number): [number, number][] => [
    [1.636, 0.024 * side],
    [1.644, 0.047 * side],
    [1.636, 0.072 * side],
  ];
  const features = [
    loft(ball(onFace([head], [1.565, 0]).position[0] + 0.003, 1.565, 0, 0.021, '#e8a07e', 'bare')),
    loft(ball(-0.034, 1.86, 0, 0.046, WOOL, 'fur')),
    ...pair({ ...ball(0.005, 1.585, 0.122, 0.024, SKIN, 'bare'), sides: 4 }),
    line([head], smile, 0.0055, '#8c3a30'),
    ...[1, -1].map((side) => line([head], brow(side), 0.0055, HAIR)),
  ];
  const legs: Part[] = pairOfParts('leg', TROUSER_LEG, 1);
  for (const [side, boot] of pair(BOOT).entries()) legs[side].shells.push(boot);
  const hangingArm = [SLEEVE, ...mitten(SLEEVE, -1)].map(mirrored);
  return {
    parts: [
      { role: 'body', pivot: [0, 0.88, 0], shells: [JUMPER, SCARF, SCARF_END, RUCKSACK, ...hangingArm].map(loft) },
      { role: 'head', pivot: [0, 1.46, 0], size: 1.08, shells: [head, loft(WOOLLY_HAT), ...features] },
      ...pairOfParts('eye', eye(head, [1.6, 0.046], { radius: 0.015, iris: '#2f4238', rim: '#f6f1e8' }), 0, 1),
      { role: 'arm', pivot: [0, 1.3, 0.17], shells: [RAISED_SLEEVE, ...mitten(RAISED_SLEEVE, 1)].map(loft) },
      ...legs,
    ],
    turnDegrees: 12,
    outMetres: 0.12,
    leanDegrees: 15,
    footprint: [0.42, 0.45],
    eyeShine: '#6a6a62',
  };
}
