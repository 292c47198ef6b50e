import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { openPlayground } from '../support/playing.js';
import { wear } from '../support/wearing.js';

let game;
let quest;
beforeAll(async () => {
  game = await openPlayground({ headset: true, size: [600, 300] });
  quest = wear(game);
  await game.run(() => {
    // `bend` may replace each pose that the emulator gives.
    const { getViewerPose } = XRFrame.prototype;
    XRFrame.prototype.getViewerPose = function (space) {
      const pose = getViewerPose.call(this, space);
      return window.bend ? bend(pose) : pose;
    };
  });
  await game.enterVr();
});
afterAll(() => game?.close());
beforeEach(async () => {
  await game.run(() => void Object.assign(window, { bend: null }));
  await quest.relax();
  await game.reset();
});
afterEach(() => expect(game.errors.splice(0)).toEqual([]));

const eyeAboveGround = async () => (await game.view()).eye.y - (await game.state()).position.y;

test.each(['squeeze', 'trigger'])('a %s that is let go in the headset’s own menu does nothing', async (name) => {
  await quest.button('left', name, 1);
  await game.frames(3);
  await quest.setVisibility('visible-blurred');
  await quest.button('left', name, 0);
  expect((await game.travel(() => quest.setVisibility('visible'))).metres).toBe(0);
  expect(await game.page.locator('.notice').count()).toBe(0);
  expect((await quest.push('left', 0, 1, 0.5)).metres).toBeCloseTo(1.5, 1);
});

describe('with no pose', () => {
  const lose = (lost) => game.run((value) => void Object.assign(window, { bend: value ? () => null : null }), lost);

  test('nothing moves, even if the headset then finds itself somewhere else', async () => {
    const { metres } = await game.travel(async () => {
      await lose(true);
      await quest.push('left', 0, 1, 0.3);
      await quest.pose('headset', { at: [3, 1.6, -2] });
      await lose(false);
      await game.frames(3);
    });
    expect(metres).toBe(0);
    await quest.pose('headset', { at: [3, 1.6, -2.5] });
    expect((await game.travel(0.1)).north).toBeCloseTo(0.5);
  });

  test('a pinch that ends meanwhile does not teleport', async () => {
    await quest.useHands(true);
    await quest.pinch('left', 1);
    await lose(true);
    await quest.pinch('left', 0);
    await lose(false);
    expect((await game.travel(0.2)).metres).toBe(0);
  });
});

test.each([
  ['one view', { none: 0 }],
  ['canted eyes', { left: 15, right: -15 }],
  ['a third view, which looks aside', { left: 0, right: 0, none: -25 }],
])('with %s, things are chosen for all that is seen, and nobody moves', async (_, cants) => {
  const before = await game.view();
  await game.run((degrees) => {
    window.bend = ({ transform, views }) => ({
      transform,
      views: Object.entries(degrees).map(([eye, cant], index) => {
        const view = views[index % 2];
        const half = (cant * Math.PI) / 360;
        const turned = new XRRigidTransform(view.transform.position, {
          x: 0,
          y: Math.sin(half),
          z: 0,
          w: Math.cos(half),
        });
        return Object.create(view, { eye: { value: eye }, transform: { value: turned } });
      }),
    });
  }, cants);
  expect(await game.travel(0.2)).toMatchObject({ metres: 0, turn: 0 });
  const { tanHalfWidth, eye, forward } = await game.view();
  expect({ eye, forward }).toEqual({ eye: before.eye, forward: before.forward });
  // Each of the emulator's square eyes sees 48° to either side.
  const seenDegrees = 48 + Math.max(...Object.values(cants).map(Math.abs));
  const spareDegrees = (Math.atan(tanHalfWidth) * 180) / Math.PI - seenDegrees;
  expect(spareDegrees).toBeGreaterThan(0);
  expect(spareDegrees).toBeLessThan(2);
  expect(await game.run(() => forest.app.xr.views.list.length)).toBe(Object.keys(cants).length);
});

test('a headset that tells of no floor has the eyes at standing height, from where they can duck', async () => {
  await quest.leave();
  await game.page.getByRole('button', { name: 'Enter VR' }).click({ trial: true, timeout: 5000 });
  await quest.pose('headset', { at: [0, 1.2, 0] });
  await game.run(() => headset.supportedFeatures.splice(headset.supportedFeatures.indexOf('local-floor'), 1));
  await game.page.getByRole('button', { name: 'Enter VR' }).dispatchEvent('click');
  await game.until(() => forest.state().inVr, null, 2);
  await game.frames(3);
  expect(await eyeAboveGround()).toBeCloseTo(1.6, 2);
  await quest.pose('headset', { at: [0, 0.9, 0] });
  await game.frames(2);
  expect(await eyeAboveGround()).toBeCloseTo(1.3, 2);
});
