import * as pc from 'playcanvas';
import { expect, test } from 'vitest';
import { createStage } from '../../scripts/core/stage';
import { packFrameUniforms } from '../../scripts/engine/frame-uniforms';
import { ROUND_FRAMES } from '../../scripts/engine/time-slice';
import { SunShadows } from '../../scripts/features/sky/render/sun-shadows';

/** `frameWith` plays a frame under a sun that many degrees up, and says what had to be done again in it. */
function shadowsInPlay() {
  const canvas = { id: 'view', width: 64, height: 64, getBoundingClientRect: () => ({ width: 64, height: 64 }) };
  const app = new pc.AppBase(canvas);
  const device = new pc.NullGraphicsDevice(canvas);
  app.init(Object.assign(new pc.AppOptions(), { graphicsDevice: device, componentSystems: [pc.LightComponentSystem] }));
  const stage = createStage();
  stage.loading.finished = true;
  const frame = packFrameUniforms().named;
  const graphics = { app, device, stage, frame, layer: app.defaultLayerWorld, shadowCentre: new pc.GraphNode() };
  const shadows = new SunShadows(graphics);
  const frameWith = (degrees) => {
    app.frame++;
    Object.assign(graphics, { casterRevision: 0, shadowViewRevision: 0 });
    shadows.aim({ x: Math.cos(degrees * pc.math.DEG_TO_RAD), y: Math.sin(degrees * pc.math.DEG_TO_RAD), z: 0 });
    return { drawn: graphics.casterRevision > 0, chosen: graphics.shadowViewRevision > 0 };
  };
  frameWith(20);
  return { stage, frameWith };
}

const times = (frames, what) => frames.filter((frame) => frame[what]).length;
const rounds = (count, play) => Array.from({ length: count * ROUND_FRAMES }, (_, frame) => play(frame));

test('a racing sun has its shadows drawn in every frame, and their casters chosen once a round and when it stops', () => {
  const { frameWith } = shadowsInPlay();
  const racing = rounds(4, (frame) => frameWith(21 + frame));
  expect([times(racing, 'drawn'), times(racing, 'chosen')]).toEqual([racing.length, 4]);
  const stopped = rounds(3, () => frameWith(20 + racing.length));
  expect([times(stopped, 'drawn'), times(stopped, 'chosen')]).toEqual([1, 1]);
});

test('a player who is put somewhere else has casters chosen at once', () => {
  const { stage, frameWith } = shadowsInPlay();
  const jumps = rounds(1, (frame) => {
    stage.view.eye.x += 30;
    return frameWith(21 + frame);
  });
  expect(times(jumps, 'chosen')).toBe(jumps.length);
});
