import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { ROUND_FRAMES } from '../../scripts/engine/time-slice';
import { distance, LAKESIDE, MEADOW, openPlayground, SUMMIT, WATER_LEVEL } from '../support/playing.js';
import { wear } from '../support/wearing.js';

let game;
let quest;
let linksAtReady;
beforeAll(async () => {
  game = await openPlayground({ headset: true });
  quest = wear(game);
  linksAtReady = await game.run(() => meter.links);
  await game.enterVr();
});
afterAll(() => game?.close());
beforeEach(async () => {
  await quest.relax();
  await game.reset();
});
afterEach(() => expect(game.errors).toEqual([]));

const eyeAboveGround = async () => (await game.view()).eye.y - (await game.state()).position.y;
const drawn = (shader) =>
  game.run((name) => {
    const meshes = forest.app.scene.layers.layerList.flatMap((layer) => layer.meshInstances);
    return meshes.some((mesh) => mesh.visible && mesh.material.shaderDesc?.uniqueName === name);
  }, shader);

describe('the sticks and buttons', () => {
  test('walk where the head looks, without bobbing, and count steps', async () => {
    const { steps } = await game.player();
    expect((await quest.push('left', 0, 1, 1)).north).toBeCloseTo(3, 1);
    expect(await game.player()).toMatchObject({ steps: steps + 2, bob: 0 });
    await quest.pose('headset', { turn: 90, pitch: -60 });
    expect(await quest.push('left', 0, 1, 0.5)).toMatchObject({ east: expect.closeTo(1.5), turn: expect.closeTo(90) });
  });

  test('snap with a cooldown', async () => {
    expect((await quest.push('right', 0.4, 0, 0.1)).turn).toBeCloseTo(0);
    expect((await quest.push('right', 1, 0, 0.25)).turn).toBeCloseTo(30);
    await game.seconds(0.3);
    expect((await quest.push('right', -1, 0, 0.7)).turn).toBeCloseTo(-90);
  });

  test.each(['left', 'right'])('sprint with the %s grip', async (side) => {
    await quest.button(side, 'squeeze', 1);
    expect((await quest.push('left', 0, 1, 0.5)).metres).toBeCloseTo(3.5, 1);
    await quest.button(side, 'squeeze', 0);
    expect((await quest.push('left', 0, 1, 0.5)).metres).toBeCloseTo(1.5, 1);
  });

  test('wind the clock with the right grip and stick, which neither sprints nor teleports', async () => {
    await quest.button('right', 'squeeze', 1);
    await quest.stick('right', 0, 1);
    expect((await quest.push('left', 0, 1, 0.5)).metres).toBeCloseTo(1.5, 1);
    expect(await game.run(() => stage.intents)).toMatchObject({ scrubTime: 1, sprint: false });
    await quest.button('right', 'squeeze', 0);
    expect((await quest.push('right', 0, 1, 0.1)).metres).toBe(0);
  });

  test.each(['x-button', 'thumbstick'])('jump with the left %s', async (name) => {
    await quest.button('left', name, 1);
    await game.seconds(0.4);
    expect(await eyeAboveGround()).toBeCloseTo(2.4, 1);
  });

  test('ask once for the next weather with A, and for the menu with Y', async () => {
    await quest.button('right', 'a-button', 1);
    await quest.button('left', 'y-button', 1);
    await game.frames(5);
    expect(await game.asked()).toEqual(['menu', 'next']);
  });

  test.each([1.1, 1.95])('swim with the eyes 0.45 m above the water, for a player %f m tall', async (height) => {
    await quest.pose('headset', { at: [0, height, 0] });
    await game.place(LAKESIDE);
    await quest.stick('left', 0, 1);
    await game.until(() => stage.player.gait === 'swimming');
    expect((await quest.push('left', 0, 1, 1)).metres).toBeCloseTo(1.8, 1);
    expect((await game.view()).eye.y).toBeCloseTo(WATER_LEVEL + 0.45, 2);
  });

  test('ski, with the view narrowed until the system menu stops everything', async () => {
    await game.place(SUMMIT);
    await quest.push('left', 0, 1, 1.5);
    expect((await game.travel(1)).metres).toBeGreaterThan(2);
    expect(await drawn('vignette')).toBe(true);
    await quest.stick('left', 0, 1);
    await quest.stick('right', 0, 1);
    await game.frames(2);
    await quest.setVisibility('visible-blurred');
    expect((await game.travel(0.5)).metres).toBe(0);
    await quest.stick('left', 0, 0);
    await quest.stick('right', 0, 0);
    expect((await game.travel(() => quest.setVisibility('visible'))).metres).toBe(0);
    expect((await game.travel(1.5)).metres).toBe(0);
    expect(await drawn('vignette')).toBe(false);
    expect((await quest.push('left', 0, 1, 0.5)).metres).toBeGreaterThan(0.2);
  });

  test('work on axes 0 and 1; with no axes, the trigger teleports', async () => {
    const setAxes = (axes) =>
      game.run((value) => {
        const { gamepad } = headset.controllers.left.inputSource;
        if (value) Object.defineProperty(gamepad, 'axes', { value, configurable: true });
        else delete gamepad.axes;
      }, axes);
    await setAxes([0, -1]);
    expect((await game.travel(0.5)).north).toBeCloseTo(1.5, 1);
    await setAxes([]);
    await quest.button('left', 'trigger', 1);
    expect((await game.travel(0.2)).metres).toBe(0);
    await quest.button('left', 'trigger', 0);
    expect((await game.travel(0.1)).north).toBeGreaterThan(2);
    await setAxes(null);
  });

  test('pulse the controller that is asked for, unless the player has turned that off', async () => {
    const pulse = async () => {
      await game.run(() => void Object.assign(stage.requests.pulses[0], { strength: 0.5, seconds: 0.1 }));
      await game.frames(3);
      return game.asked();
    };
    await game.run(() => {
      for (const [side, { inputSource }] of Object.entries(headset.controllers)) {
        inputSource.gamepad.hapticActuators[0].pulse = async (...how) => void window.asked.push([side, ...how]);
      }
    });
    expect(await pulse()).toEqual([['left', 0.5, 100]]);
    await game.prefer({ haptics: false });
    expect(await pulse()).toEqual([]);
  });
});

describe('comfort', () => {
  test('the right stick aims an arc, and letting go teleports', async () => {
    await quest.pose('headset.controllers.right', { turn: 90, pitch: 10 });
    await quest.stick('right', 0, 1);
    await game.frames(2);
    await quest.stick('right', 0.8, 0.5);
    expect(await game.travel(0.2)).toMatchObject({ metres: 0, turn: 0 });
    expect(await drawn('teleport')).toBe(true);
    const { east, north } = await quest.push('right', 0, 1, 0.05);
    expect(east).toBeGreaterThan(3);
    expect(north).toBeCloseTo(0.3, 2);
    expect(await eyeAboveGround()).toBeCloseTo(1.6, 3);
    expect(await drawn('teleport')).toBe(false);
  });

  test.each([0.12, 0])('a teleport blinks for %f s', async (seconds) => {
    await game.prefer({ vignette: 0 });
    await game.run((value) => void Object.assign(script('teleporter'), { blinkSeconds: value }), seconds);
    await game.seconds(1.5);
    await quest.push('right', 0, 1, 0.05);
    expect(await drawn('vignette')).toBe(seconds > 0);
    await game.frames(ROUND_FRAMES);
    await game.seconds(0.12);
    expect(await drawn('vignette')).toBe(false);
  });

  test('the world is not drawn while the blink hides it, and is as it opens', async () => {
    await game.run(() => void Object.assign(script('teleporter'), { blinkSeconds: 0.12 }));
    await quest.stick('right', 0, 1);
    await game.seconds(1);
    await quest.stick('right', 0, 0);
    const triangles = (await game.frames(3 * ROUND_FRAMES)).map((frame) => frame.triangles);
    expect(triangles.filter((count) => count < triangles.at(-1) / 10)).toHaveLength(ROUND_FRAMES);
  });

  test('in teleport mode the left stick never glides', async () => {
    await game.prefer({ movement: 'teleport' });
    await quest.stick('left', 0, 1);
    expect((await game.travel(0.3)).metres).toBe(0);
    expect((await quest.push('left', 0, 1, 0.05)).north).toBeGreaterThan(2);
  });

  test('turns come in the chosen size, or smoothly', async () => {
    await game.prefer({ snapDegrees: 45 });
    expect((await quest.push('right', 1, 0, 0.1)).turn).toBeCloseTo(45);
    await game.prefer({ turning: 'smooth', smoothTurnSpeed: 100 });
    expect((await quest.push('right', -1, 0, 0.5)).turn).toBeCloseTo(-50, 0);
  });

  test('steering by hand goes where the controller points', async () => {
    await game.prefer({ steering: 'hand' });
    await quest.pose('headset', { turn: 40 });
    await quest.pose('headset.controllers.left', { turn: -90, pitch: 20 });
    expect(await quest.push('left', 0, 1, 0.5)).toMatchObject({ north: expect.closeTo(0), east: expect.closeTo(-1.5) });
  });

  test('left-handed, the controllers change jobs', async () => {
    await game.prefer({ leftHanded: true });
    expect((await quest.push('right', 0, 1, 0.5)).north).toBeCloseTo(1.5, 1);
    expect((await quest.push('left', 1, 0, 0.1)).turn).toBeCloseTo(30);
  });

  test('a seated player sees from standing height, and can still duck', async () => {
    await quest.pose('headset', { at: [0, 1.1, 0] });
    await game.prefer({ seated: true });
    await game.frames(2);
    expect(await eyeAboveGround()).toBeCloseTo(1.6, 3);
    await quest.pose('headset', { at: [0, 0.9, 0] });
    await game.frames(2);
    expect(await eyeAboveGround()).toBeCloseTo(1.4, 3);
  });

  test('a scene chooses the height that a seated player is raised to', async () => {
    const raiseTo = (metres) =>
      game.run((seatedEyeHeight) => void Object.assign(script('headset'), { seatedEyeHeight }), metres);
    await game.prefer({ seated: false });
    await quest.pose('headset', { at: [0, 1.1, 0] });
    await raiseTo(2.2);
    await game.prefer({ seated: true });
    await game.frames(2);
    const raised = await eyeAboveGround();
    await raiseTo(1.6);
    expect(raised).toBeCloseTo(2.2, 3);
  });

  test('the bob can be turned on, and the vignette off', async () => {
    await game.prefer({ bobInVr: true, vignette: 0 });
    await game.seconds(1.5);
    await quest.stick('left', 0, 1);
    await game.until(() => stage.view.eye.y - stage.player.floorY > 1.62, null, 2);
    expect(await drawn('vignette')).toBe(false);
  });
});

describe('hands and gaze', () => {
  const pinch = (side) => game.travel(() => quest.pinch(side, 1).then(() => quest.pinch(side, 0)));

  test('controllers are put down for hands, which teleport, and are picked up again', async () => {
    expect([await drawn('controller'), await drawn('hand')]).toEqual([true, false]);
    await quest.stick('left', 0, 1);
    await quest.useHands(true);
    expect((await game.travel(0.2)).metres).toBe(0);
    expect([await drawn('controller'), await drawn('hand')]).toEqual([false, true]);
    expect((await pinch('left')).north).toBeGreaterThan(2);
    await quest.useHands(false);
    expect((await quest.push('left', 0, 1, 0.5)).north).toBeCloseTo(1.5, 1);
  });

  test.each([false, true])('hands are published in the world (tracked hands: %s)', async (tracked) => {
    await quest.useHands(tracked);
    await game.place({ ...MEADOW, headingDegrees: 90 });
    const { hands, eye } = await game.view();
    expect(hands.map((hand) => hand.tracked)).toEqual([true, true]);
    expect(distance(hands[0].position, { x: eye.x + 0.2, z: eye.z + 0.3 })).toBeLessThan(0.1);
    expect(distance(hands[1].position, { x: eye.x - 0.2, z: eye.z + 0.3 })).toBeLessThan(0.1);
    expect(hands[1].fingertip.z).toBeGreaterThan(hands[1].position.z);
  });

  test('a pinch with the palm up opens the menu instead', async () => {
    await quest.useHands(true);
    await quest.pose('headset.hands.left', { roll: 130 });
    await game.frames(1);
    expect((await pinch('left')).metres).toBe(0);
    expect(await game.asked()).toEqual(['menu']);
  });

  test('twisting a pinch turns instead', async () => {
    await quest.useHands(true);
    await quest.pinch('right', 1);
    await quest.pose('headset.hands.right', { roll: -70 });
    expect((await game.travel(0.1)).turn).toBeCloseTo(30);
    await quest.pose('headset.hands.right', { roll: 0 });
    expect(await game.travel(() => quest.pinch('right', 0))).toMatchObject({ metres: 0, turn: 0 });
  });

  test('a pinch that an open menu has claimed does not teleport, even if it closes the menu', async () => {
    await quest.useHands(true);
    await game.run(() => void Object.assign(stage.requests, { pointersClaimed: true }));
    await quest.pinch('right', 1);
    expect(await game.run(() => stage.tracking.pointers[1].selecting)).toBe(true);
    await game.run(() => void Object.assign(stage.requests, { pointersClaimed: false }));
    await game.frames(2);
    expect((await game.travel(() => quest.pinch('right', 0))).metres).toBe(0);
  });

  test('a hand that goes away in the middle of a pinch does not teleport', async () => {
    await quest.useHands(true);
    await quest.pinch('right', 1);
    expect((await game.travel(() => quest.useHands(false))).metres).toBe(0);
    await quest.useHands(true);
    expect((await game.travel(() => quest.pinch('right', 0))).metres).toBe(0);
  });

  test.each([0, 5])('on a gaze-and-pinch headset, a pinch of %i frames goes to the spot looked at', async (frames) => {
    await quest.pose('headset', { pitch: -20 });
    await game.frames(1);
    const { eye, forward } = await game.view();
    // Such a headset has an input source only for as long as the pinch lasts.
    await game.run((frames) => {
      const session = headset.activeSession;
      const inputSource = {
        handedness: 'none',
        targetRayMode: 'transient-pointer',
        targetRaySpace: headset.viewerSpace,
      };
      const send = (type, fields) => session.dispatchEvent(Object.assign(new Event(type), { inputSource, ...fields }));
      let age = 0;
      const pinching = forest.app.xr.on('update', (frame) => {
        if (age === 0) send('inputsourceschange', { added: [inputSource], removed: [] });
        if (age === 0) send('selectstart', { frame });
        if (age++ < frames) return;
        for (const type of ['select', 'selectend']) send(type, { frame });
        send('inputsourceschange', { added: [], removed: [inputSource] });
        pinching.off();
      });
    }, frames);
    await game.frames(frames + 4);
    const { position } = await game.state();
    expect((position.y - eye.y) / distance(position, eye)).toBeCloseTo(forward.y / forward.x, 2);
  });
});

describe('the room', () => {
  test('away from its middle, position and height follow the head, and turns pivot about it', async () => {
    await quest.pose('headset', { at: [1.5, 1.6, -2] });
    expect(await game.travel(1)).toMatchObject({ north: expect.closeTo(2), east: expect.closeTo(1.5) });
    expect(await eyeAboveGround()).toBeCloseTo(1.6, 2);
    const { eye } = await game.view();
    expect((await quest.push('right', 1, 0, 0.1)).turn).toBeCloseTo(30);
    const camera = await game.run(() => ({ ...forest.app.root.findComponent('camera').entity.getPosition() }));
    const { origin } = await game.view();
    expect(distance({ x: camera.x + origin.x, z: camera.z + origin.z }, eye)).toBeLessThan(1e-3);
  });

  test('a head cannot be walked into a trunk', async () => {
    await game.run(({ x, z }) => {
      window.land = stage.ground;
      const trunk = { x: x + 1, z, radius: 0.3, top: 100, kind: 'trunk' };
      stage.ground = Object.create(land, { visitSolids: { value: (_x, _z, _reach, visit) => visit(trunk) } });
    }, MEADOW);
    await quest.pose('headset', { at: [0, 1.6, -1] });
    expect((await game.travel(0.1)).north).toBeCloseTo(0.45, 2);
    await game.run(() => void Object.assign(stage, { ground: land }));
  });

  test('recentring leaves the player where they were, facing the same way', async () => {
    await quest.pose('headset', { at: [1, 1.6, 1], turn: 70 });
    await game.frames(2);
    const { metres, turn } = await game.travel(() => game.run(() => headset.recenter()).then(() => game.frames(3)));
    expect([metres, turn]).toEqual([0, expect.closeTo(0)]);
    expect(await game.run(() => stage.tracking.head.position.x)).toBeCloseTo(0);
  });
});

describe('the session', () => {
  test('ends in a working desktop view, and can be entered again, facing the same way each time', async () => {
    await quest.pose('headset', { at: [1, 1.2, 1], turn: 50, pitch: 30 });
    await game.frames(2);
    expect(await game.travel(quest.leave)).toMatchObject({ metres: 0, turn: expect.closeTo(0) });
    await game.seconds(1);
    expect(await eyeAboveGround()).toBeCloseTo(1.6, 2);
    const { forward, tanHalfHeight, hands } = await game.view();
    expect([forward.y, tanHalfHeight, hands[0].tracked]).toEqual([expect.closeTo(0), expect.closeTo(0.7), false]);
    expect(await drawn('controller')).toBe(false);
    await game.page.keyboard.down('KeyW');
    expect((await game.travel(0.5)).metres).toBeCloseTo(1.5, 1);
    await game.page.keyboard.up('KeyW');

    await quest.pose('headset', { at: [-2, 1.7, 0], turn: 200 });
    expect(await game.travel(game.enterVr)).toMatchObject({ metres: 0, turn: expect.closeTo(0) });
    expect((await quest.push('left', 0, 1, 0.5)).metres).toBeCloseTo(1.5, 1);
  });

  test('says why it was refused, and can then be entered', async () => {
    await quest.leave();
    await game.run(() => {
      navigator.xr.requestSession = () => Promise.reject(new DOMException('The user said no.', 'NotAllowedError'));
    });
    await game.page.getByRole('button', { name: 'Enter VR' }).dispatchEvent('click');
    await game.page.getByText('VR did not start: The user said no.').waitFor();
    await game.run(() => delete navigator.xr.requestSession);
    await game.enterVr();
    expect(await game.page.getByText('VR did not start').count()).toBe(0);
  });

  test('has linked no shader for anything above', async () => {
    expect(await game.run(() => meter.links)).toBe(linksAtReady);
  });

  test('goes on after the GL context is lost', async () => {
    await game.run(async () => {
      const device = forest.app.graphicsDevice;
      const loser = device.gl.getExtension('WEBGL_lose_context');
      const heard = (event) => new Promise((resolve) => device.once(event, () => setTimeout(resolve)));
      window.lostLayer = headset.activeSession.renderState.baseLayer;
      await Promise.all([heard('devicelost'), loser.loseContext()]);
      await Promise.all([heard('devicerestored'), loser.restoreContext()]);
    });
    await game.until(() => {
      const { baseLayer } = headset.activeSession.renderState;
      return baseLayer !== lostLayer && baseLayer?.antialias && baseLayer.fixedFoveation;
    });
    expect((await quest.push('left', 0, 1, 0.5)).metres).toBeCloseTo(1.5, 1);
    expect((await game.frames(1))[0].draws).toBeGreaterThan(0);
  });
});
