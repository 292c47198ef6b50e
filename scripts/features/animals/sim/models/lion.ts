import { bothWays, eye, line, nose } from '../face';
import { type Form, loft, pair, type Section, swell } from '../loft';
import { along, around, both, coat, height, patch } from '../paint';
import { type Puppet, pairOfParts } from '../puppet';

const TAWNY = '#c99d5a';
const RUSSET = '#a87842';
const CREAM = '#f0e4cb';
const SOOT = '#33261d';

const BODY: Form = {
  sections: [
    [-0.56, 0.66, 0, 0.11, 0.11],
    [-0.4, 0.655, 0, 0.145, 0.15],
    [-0.14, 0.59, 0, 0.155, 0.175],
    [0.14, 0.585, 0, 0.175, 0.21],
    [0.35, 0.635, 0, 0.165, 0.2],
    [0.49, 0.76, 0, 0.125, 0.14],
    [0.58, 0.87, 0, 0.1, 0.105],
  ],
  sides: 14,
  steps: 2,
  ends: [0.6, null],
  weldMetres: 0.07,
  paint: coat(TAWNY, [RUSSET, around(0.4, 1.1)], [CREAM, around(-0.4, -0.95)]),
};

const HEAD: Form = {
  sections: [
    [0.54, 0.895, 0, 0.092, 0.088],
    [0.6, 0.895, 0, 0.122, 0.108],
    [0.665, 0.895, 0, 0.114, 0.101],
    [0.715, 0.89, 0, 0.088, 0.082],
    [0.745, 0.872, 0, 0.055, 0.06],
    [0.785, 0.862, 0, 0.04, 0.044],
  ],
  sides: 20,
  steps: 2,
  ends: [0.5, 0.4],
  weldMetres: 0.025,
  swells: [
    swell(0.012, [0.64, 0.85, 0.11], 0.08),
    swell(-0.007, [0.73, 0.918, 0.052], 0.035),
    swell(0.008, [0.715, 0.955, 0.04], 0.04),
  ],
  paint: coat(
    TAWNY,
    [RUSSET, patch([0.69, 0.98, 0], [0.13, 0.07, 0.024], 0.8)],
    [CREAM, patch([0.725, 0.915, 0.052], [0.04, 0.032, 0.03], 0.5)],
    [CREAM, height(0.85, 0.815)],
    [SOOT, patch([0.75, 0.856, 0.055], [0.022, 0.03, 0.02], 0.5)],
  ),
};

const WHISKER_PAD: Form = {
  sections: [
    [0.755, 0.846, 0.027, 0.027, 0.024],
    [0.79, 0.846, 0.021, 0.026, 0.023],
  ],
  sides: 8,
  ends: [null, 0.9],
  paint: coat('#efe3cc', ['#6a5340', along(0.4, -0.3)]),
};

const CHIN: Form = {
  sections: [
    [0.73, 0.822, 0, 0.036, 0.022],
    [0.778, 0.818, 0, 0.026, 0.017],
  ],
  sides: 8,
  ends: [null, 0.9],
  paint: coat('#efe3cc'),
};

const EAR: Form = {
  sections: [
    [0.605, 0.955, 0.068, 0.036, 0.026],
    [0.607, 0.988, 0.086, 0.042, 0.03],
    [0.61, 1.014, 0.1, 0.035, 0.023],
    [0.613, 1.032, 0.109, 0.018, 0.011],
  ],
  sides: 10,
  across: [-0.3, 0, 1],
  ends: [null, 0.4],
  hollow: 0.3,
  paint: coat(TAWNY, [SOOT, both(around(-0.5, 0.3), along(0.6, 2))], ['#b99c80', around(-0.4, -0.9)]),
};

function leg(sections: Section[]): Form {
  const paint = coat(TAWNY, ['#e2c896', height(0.25, 0)]);
  return { sections, sides: 10, ends: [0.5, 0.3], weldMetres: 0.07, paint };
}

const FORELEG = leg([
  [0.31, 0.7, 0.07, 0.05, 0.085],
  [0.3, 0.56, 0.12, 0.075, 0.12],
  [0.285, 0.4, 0.11, 0.066, 0.083],
  [0.3, 0.24, 0.095, 0.056, 0.062],
  [0.305, 0.1, 0.09, 0.048, 0.05],
  [0.325, 0.045, 0.09, 0.056, 0.072],
  [0.328, -0.01, 0.09, 0.056, 0.075],
]);

const HIND_LEG = leg([
  [-0.46, 0.7, 0.075, 0.06, 0.11],
  [-0.43, 0.55, 0.11, 0.075, 0.145],
  [-0.42, 0.4, 0.115, 0.064, 0.108],
  [-0.52, 0.26, 0.11, 0.043, 0.058],
  [-0.52, 0.1, 0.11, 0.04, 0.044],
  [-0.495, 0.045, 0.11, 0.05, 0.068],
  [-0.492, -0.01, 0.11, 0.05, 0.07],
]);

const TAIL: Form = {
  sections: [
    [-0.52, 0.71, 0, 0.055, 0.055],
    [-0.73, 0.6, 0, 0.038, 0.038],
    [-0.86, 0.4, 0, 0.033, 0.033],
    [-1.02, 0.35, 0, 0.035, 0.035],
    [-1.11, 0.48, 0, 0.036, 0.036],
  ],
  sides: 6,
  steps: 2,
  ends: [null, 1],
  paint: coat('#b98c4e', [SOOT, along(3.1, 3.7)]),
};

/** A mountain lion: long and low, with a small round head, a white muzzle edged in black, and a heavy tail. */
export function lion(): Puppet {
  const head = loft(HEAD);
  const muzzle = [head, ...pair(WHISKER_PAD), loft(CHIN)];
  const lips = bothWays([
    [0.838, 0],
    [0.827, 0.012],
    [0.826, 0.028],
    [0.834, 0.044],
  ]);
  const features = [
    nose(muzzle, 0.873, 0.021, '#a8655a'),
    line(muzzle, lips, 0.0024, SOOT),
    line(
      muzzle,
      [
        [0.862, 0],
        [0.85, 0],
        [0.837, 0],
      ],
      0.003,
      SOOT,
    ),
  ];
  const look = { radius: 0.0135, iris: '#b39a3e', rim: '#1d1612', almond: 1.35, slant: 0.3 };
  return {
    parts: [
      { role: 'body', pivot: [0, 0.62, 0], shells: [loft(BODY)] },
      { role: 'head', pivot: [0.6, 0.89, 0], size: 1.25, shells: [...muzzle, ...pair(EAR), ...features] },
      ...pairOfParts('eye', eye(head, [0.919, 0.051], look), 0, 1),
      { role: 'tail', pivot: [-0.58, 0.7, 0], shells: [loft(TAIL)] },
      ...pairOfParts('leg', FORELEG, 1),
      ...pairOfParts('leg', HIND_LEG, -1),
    ],
    turnDegrees: 42,
    outMetres: 0.48,
    leanDegrees: 0,
    footprint: [0.9, 0.38],
    eyeShine: '#6cff70',
  };
}
