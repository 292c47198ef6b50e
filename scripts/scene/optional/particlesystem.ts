import { type Attributes, checked, flag, quantity, whole } from '../../core/attributes';
import { enabled, FAR, layers, optional, vector } from '../engine-rules';
import { assetFile } from '../named-files';
import { type Rule, type Rules, record } from '../rules';

const triple = (unit: string, description: string) => vector(undefined, [3, 3], [-FAR, FAR], unit, description);
const count = (least: number, description: string) => whole(1, [least, 4096], description);

const isCurve = (keys: unknown): boolean =>
  Array.isArray(keys) && keys.length % 2 === 0 && keys.every((key) => typeof key === 'number');

/** A curve over a particle's life, and a second. Each particle lies somewhere between the two. */
function curves(name: string, channels: 1 | 3, description: string): Rules {
  const shape = channels === 1 ? '[time, value, time, value, …]' : 'three lists, each [time, value, time, value, …]';
  const fields = {
    type: whole(1, [0, 5], 'Between keys: 0 is straight, 1 eased, 4 a spline and 5 a step.'),
    keys: { kind: 'anything', description: `${shape}, with time from 0 to 1.` } as Rule,
  };
  const checkedFields = checked(fields as Attributes, ({ keys }) => {
    const sound = channels === 1 ? isCurve(keys) : Array.isArray(keys) && keys.length === 3 && keys.every(isCurve);
    return !sound && { path: 'keys', cause: `must be ${shape}` };
  });
  const curve = (words: string) => record('key', words, checkedFields, { ignored: ['betweenCurves'] });
  return { [name]: curve(description), [`${name}2`]: curve(`Each particle lies between this and \`${name}\`.`) };
}

export const particlesystem = record(
  'particle property',
  'Sends out particles.',
  optional({
    enabled,
    autoPlay: flag(true, 'Starts by itself.'),
    loop: flag(true, 'Goes on for ever.'),
    preWarm: flag(false, 'Starts as if it had been going for a while.'),
    numParticles: whole(1, [0, 16384], 'How many there are at most.'),
    lifetime: quantity(50, [0, FAR], 's', 'How long each lasts.'),
    rate: quantity(1, [0, FAR], 's', 'The least time between two.'),
    rate2: quantity(1, [0, FAR], 's', 'The most.'),
    startAngle: quantity(0, [-1e5, 1e5], '°', 'The least turn that one starts with.'),
    startAngle2: quantity(0, [-1e5, 1e5], '°', 'The most.'),
    emitterShape: whole(0, [0, 1], 'They start in 0, a box, or 1, a sphere.'),
    emitterExtents: triple('m', "The box's size."),
    emitterExtentsInner: triple('m', 'The size of a hollow in it.'),
    emitterRadius: quantity(0, [0, FAR], 'm', "The sphere's radius."),
    emitterRadiusInner: quantity(0, [0, FAR], 'm', 'The radius of a hollow in it.'),
    initialVelocity: quantity(0, [-FAR, FAR], 'm/s', 'How fast they leave.'),
    localSpace: flag(false, 'They move with the entity.'),
    screenSpace: flag(false, 'They lie over the view, under a screen.'),
    wrap: flag(false, 'They wrap round in a box about the entity.'),
    wrapBounds: triple('m', "That box's size."),
    colorMapAsset: assetFile('texture', 'Their picture. By default, a soft dot.'),
    normalMapAsset: assetFile('texture', 'Their normal map.'),
    intensity: quantity(1, [0, 1000], '', 'Multiplies their colour.'),
    blendType: whole(2, [0, 10], "The engine's blend mode: 2 covers what is behind, and 6 adds light to it."),
    lighting: flag(false, 'They take the light of the sun and the sky, and do not shine at night.'),
    halfLambert: flag(false, 'Softens that light.'),
    depthWrite: flag(false, 'They hide those behind them.'),
    useTonemap: flag(true, "Applies the camera's tone mapping."),
    sort: whole(0, [0, 3], 'Drawn in 0, any order, or by 1, distance, 2, newest or 3, oldest. Sorting is slow.'),
    orientation: whole(0, [0, 2], 'They face 0, the eye, or `particleNormal` in 1, the world or 2, the entity.'),
    particleNormal: triple('', 'The way that they face.'),
    stretch: quantity(0, [-FAR, FAR], 'm', 'Draws them out along their path.'),
    alignToMotion: flag(false, 'Turns them along their path.'),
    animTilesX: count(1, 'Frames across the picture.'),
    animTilesY: count(1, 'Frames down it.'),
    animStartFrame: count(0, 'The first frame.'),
    animNumFrames: count(0, 'Frames in an animation.'),
    animNumAnimations: count(0, 'Animations in the picture.'),
    animIndex: count(0, 'Which to play.'),
    randomizeAnimIndex: flag(false, 'Each plays one at random.'),
    animSpeed: quantity(1, [-1000, 1000], '', 'Plays in a lifetime.'),
    animLoop: flag(true, 'The animation repeats.'),
    ...curves('scaleGraph', 1, 'Their size, in metres.'),
    ...curves('alphaGraph', 1, 'Their opacity.'),
    ...curves('colorGraph', 3, 'Their red, green and blue.'),
    ...curves('velocityGraph', 3, 'Their velocity in the world, in m/s.'),
    ...curves('localVelocityGraph', 3, "Their velocity along the entity's axes."),
    ...curves('radialSpeedGraph', 1, 'Their speed away from the middle.'),
    ...curves('rotationSpeedGraph', 1, 'Their spin, in degrees a second.'),
    layers,
  }),
  { growing: true, unsupported: ['depthSoftening', 'mesh', 'meshAsset', 'renderAsset'], ignored: ['noFog', 'useFog'] },
);
