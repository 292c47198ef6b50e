import { checked, choice, colour, flag, quantity, text, whole } from '../core/attributes';
import { quote } from '../core/nearest-name';
import { enabled, engineColour, FAR, layers, optional, vector } from './engine-rules';
import * as optionalComponents from './optional';
import { type Rules, record } from './rules';

const lens = checked(
  {
    enabled,
    fov: quantity(70, [1, 179], '°', 'The vertical field of view on a screen. A headset sets its own.'),
    nearClip: quantity(0.1, [0.001, FAR], 'm', 'Nothing nearer is drawn.'),
    farClip: quantity(2000, [0.01, FAR], 'm', 'Nothing farther is drawn.'),
  },
  ({ nearClip, farClip }) => nearClip >= farClip && { path: 'farClip', cause: '"farClip" must be beyond "nearClip".' },
);

const camera = record(
  'camera property',
  'What the world is seen through. A scene needs one.',
  {
    ...lens,
    ...optional({
      clearColor: engineColour('What shows where nothing is drawn.'),
      clearColorBuffer: flag(true, 'Clears the colour before drawing.'),
      clearDepthBuffer: flag(true, 'Clears the depth before drawing.'),
      frustumCulling: flag(true, 'Skips what is out of view.'),
      horizontalFov: flag(false, 'Measures "fov" across the screen instead.'),
      projection: whole(0, [0, 1], '0 is perspective, 1 orthographic.'),
      orthoHeight: quantity(10, [0, FAR], 'm', 'Half the height of an orthographic view.'),
      priority: whole(0, [-1000, 1000], 'Cameras draw from the lowest up.'),
      rect: vector(undefined, [4, 4], [0, 1], '', 'The part of the screen that it fills: x, y, width, height.'),
      toneMapping: whole(0, [0, 6], "The engine's tone mapping, for its own materials."),
      gammaCorrection: whole(1, [0, 1], "The engine's gamma correction, for its own materials."),
      layers,
    }),
  },
  { growing: true, ignored: ['renderSceneColorMap', 'renderSceneDepthMap', 'renderTarget'] },
);

const light = record(
  'light property',
  "Under a sky, omni and spot lights are lamps, which light all that is near and cast no shadows. With no sky, it is the engine's light.",
  optional({
    enabled,
    type: choice('directional', ['directional', 'omni', 'point', 'spot'], 'The kind of light.'),
    color: engineColour('The colour of its light.'),
    intensity: quantity(1, [0, 1000], '', 'How bright it is.'),
    range: quantity(10, [0, FAR], 'm', 'How far an omni or spot light reaches.'),
    falloffMode: whole(0, [0, 1], '0 fades evenly towards its range, 1 by the inverse square too.'),
    innerConeAngle: quantity(40, [0, 180], '°', 'Where a spot light starts to fade.'),
    outerConeAngle: quantity(45, [0, 180], '°', 'Where a spot light ends.'),
    castShadows: flag(false, 'Draws a shadow map.'),
    shadowDistance: quantity(40, [0, FAR], 'm', 'How far shadows reach.'),
    shadowResolution: whole(1024, [16, 4096], 'The width of the shadow map in texels.'),
    shadowBias: quantity(0.05, [0, 1], '', 'Keeps a surface from shadowing itself.'),
    normalOffsetBias: quantity(0, [0, 1], '', 'The same, along the normal.'),
    layers,
  }),
  { growing: true },
);

export const FINISHES = ['plain', 'wood', 'stone'] as const;

/** What we add to the engine's `render` component. */
export const lookAttributes = {
  model: text('', 'A .glb or .gltf in the `assets` folder beside the scene, to draw instead of a shape.'),
  colour: colour('#b8b8b8', "A shape's colour. It multiplies a model's own."),
  finish: choice('plain', FINISHES, 'The grain of what has no picture. Wood runs along the longest side.'),
  glow: quantity(0, [0, 1], '', 'How brightly it shines with its own colour.'),
  solid: flag(false, 'The player bumps into it, can stand on it, and is sheltered under it.'),
};

const render = record(
  'render property',
  'A primitive shape or a model, lit like the rest of the world.',
  optional({
    enabled,
    type: choice('box', ['box', 'capsule', 'cone', 'cylinder', 'plane', 'sphere', 'torus', 'asset'], 'The shape.'),
    ...lookAttributes,
    castShadows: flag(true, 'Casts shadows.'),
    receiveShadows: flag(true, 'Is shadowed.'),
    layers,
  }),
  { growing: true, unsupported: ['asset', 'materialAssets'], ignored: ['batchGroupId'] },
);

/** The engine's components that a scene may use, beside `script`. Their systems are in app/create-app.ts and app/optional. */
export const ENGINE_COMPONENTS: Rules = { camera, light, render, ...optionalComponents };

/** A built page has only those of these that its site needs. */
const OPTIONAL = 'anim collision element particlesystem screen sound'.split(' ');

/** The rest of the engine's. */
export const ABSENT_COMPONENTS = [
  ...OPTIONAL.filter((name) => !(name in ENGINE_COMPONENTS)),
  ...`animation audiolistener audiosource button gsplat joint layoutchild layoutgroup model rigidbody scrollbar
  scrollview sprite zone`.split(/\s+/),
];

/** Why a component that is asked for is not there. */
export function whyAbsent(name: string): string {
  if (OPTIONAL.includes(name))
    return `The component ${quote(name)} was not in use when this site was built, and is left out.`;
  const leftOut = `The component ${quote(name)} is not supported, and is left out.`;
  if (name !== 'rigidbody') return leftOut;
  return `${leftOut} There is no physics engine, so nothing falls or is pushed. A "collision" alone is solid to the player.`;
}
