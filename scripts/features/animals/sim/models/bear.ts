import { bothWays, eye, line, nose } from '../face';
import { type Form, loft, pair, type Section, swell } from '../loft';
import { along, around, both, coat, height, patch } from '../paint';
import { type Puppet, pairOfParts } from '../puppet';

const BROWN = '#7a4a28';
const DARK = '#4b2d1a';
const GRIZZLED = '#9c6c3f';
const MUZZLE = '#cfa776';

const BODY: Form = {
  sections: [
    [-0.62, 0.7, 0, 0.25, 0.24],
    [-0.44, 0.71, 0, 0.34, 0.32],
    [-0.12, 0.67, 0, 0.36, 0.34],
    [0.2, 0.73, 0, 0.33, 0.36],
    [0.43, 0.8, 0, 0.26, 0.29],
    [0.64, 0.9, 0, 0.19, 0.2],
  ],
  sides: 16,
  steps: 2,
  ends: [0.6, 0.3],
  weldMetres: 0.12,
  swells: [swell(0.045, [0.2, 1.08, 0], 0.42)],
  paint: coat(BROWN, [GRIZZLED, patch([0.15, 1.1, 0], [0.5, 0.2, 0.3], 0.8)], [DARK, height(0.6, 0.25)]),
};

const HEAD: Form = {
  sections: [
    [0.6, 0.95, 0, 0.17, 0.16],
    [0.69, 0.95, 0, 0.22, 0.2],
    [0.79, 0.955, 0, 0.205, 0.185],
    [0.865, 0.945, 0, 0.155, 0.147],
    [0.91, 0.91, 0, 0.098, 0.1],
    [0.975, 0.893, 0, 0.08, 0.078],
    [1.035, 0.886, 0, 0.068, 0.064],
  ],
  sides: 20,
  steps: 2,
  ends: [0.5, 0.55],
  weldMetres: 0.05,
  swells: [
    swell(0.035, [0.73, 0.86, 0.19], 0.15),
    swell(-0.012, [0.885, 1, 0.08], 0.06),
    swell(0.012, [0.85, 1.06, 0.08], 0.07),
  ],
  paint: coat(
    '#86542e',
    [GRIZZLED, patch([0.85, 1.07, 0], [0.12, 0.07, 0.13], 0.8)],
    [DARK, patch([0.885, 0.995, 0.08], [0.05, 0.036, 0.04], 0.7)],
    [MUZZLE, along(3.5, 4.7)],
  ),
};

const EAR: Form = {
  sections: [
    [0.7, 1.06, 0.125, 0.05, 0.04],
    [0.705, 1.11, 0.156, 0.068, 0.048],
    [0.71, 1.148, 0.179, 0.061, 0.04],
    [0.713, 1.175, 0.195, 0.034, 0.02],
  ],
  sides: 10,
  ends: [null, 0.4],
  hollow: 0.25,
  paint: coat('#86542e', ['#3d2416', both(around(-0.4, -0.9), along(3, 2))]),
};

function leg(sections: Section[]): Form {
  const paint = coat(BROWN, [DARK, height(0.6, 0.1)]);
  return { sections, sides: 10, ends: [0.7, 0.3], weldMetres: 0.12, paint };
}

const FORELEG = leg([
  [0.27, 0.76, 0.17, 0.13, 0.18],
  [0.27, 0.56, 0.21, 0.135, 0.17],
  [0.28, 0.36, 0.2, 0.11, 0.125],
  [0.3, 0.17, 0.185, 0.09, 0.095],
  [0.315, 0.09, 0.18, 0.095, 0.11],
  [0.335, 0.04, 0.18, 0.11, 0.145],
  [0.337, -0.02, 0.18, 0.105, 0.14],
]);

const HIND_LEG = leg([
  [-0.45, 0.72, 0.17, 0.15, 0.22],
  [-0.43, 0.52, 0.21, 0.15, 0.215],
  [-0.46, 0.33, 0.21, 0.115, 0.145],
  [-0.5, 0.17, 0.2, 0.088, 0.1],
  [-0.49, 0.09, 0.2, 0.09, 0.115],
  [-0.46, 0.04, 0.2, 0.1, 0.16],
  [-0.458, -0.02, 0.2, 0.1, 0.155],
]);

const TAIL: Form = {
  sections: [
    [-0.7, 0.8, 0, 0.06, 0.05],
    [-0.79, 0.73, 0, 0.05, 0.04],
  ],
  sides: 6,
  ends: [null, 1],
  paint: coat(BROWN),
};

function claws(): Form[] {
  return [-0.055, 0, 0.055].map((aside) => ({
    sections: [
      [0.45 - Math.abs(aside) * 0.3, 0.055, 0.18 + aside, 0.014, 0.016],
      [0.525 - Math.abs(aside) * 0.3, 0.015, 0.18 + aside * 1.1, 0.004, 0.004],
    ],
    sides: 4,
    ends: [null, null],
    finish: 'bare',
    paint: coat('#d9c9a8'),
  }));
}

/** A brown bear: a hump at the shoulder, a broad dished face and small round ears. */
export function bear(): Puppet {
  const head = loft(HEAD);
  const lips = bothWays([
    [0.866, 0],
    [0.856, 0.022],
    [0.856, 0.046],
    [0.864, 0.064],
  ]);
  const features = [
    nose([head], 0.912, 0.042, '#1d1614'),
    line([head], lips, 0.004, '#3a2417'),
    line(
      [head],
      [
        [0.89, 0],
        [0.878, 0],
        [0.864, 0],
      ],
      0.004,
      '#3a2417',
    ),
  ];
  const forelegs = pairOfParts('leg', FORELEG, 1);
  for (const claw of claws()) for (const [side, shell] of pair(claw).entries()) forelegs[side].shells.push(shell);
  return {
    parts: [
      { role: 'body', pivot: [0, 0.7, 0], shells: [loft(BODY), loft(TAIL)] },
      { role: 'head', pivot: [0.66, 0.94, 0], size: 1.14, shells: [head, ...pair(EAR), ...features] },
      ...pairOfParts('eye', eye(head, [0.998, 0.08], { radius: 0.018, iris: '#42230e', rim: '#1d1410' }), 0, 1),
      ...forelegs,
      ...pairOfParts('leg', HIND_LEG, -1),
    ],
    turnDegrees: 42,
    outMetres: 0.5,
    leanDegrees: 0,
    footprint: [1.05, 0.6],
    eyeShine: '#ffd24a',
  };
}
