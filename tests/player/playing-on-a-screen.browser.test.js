import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { LAKESIDE, MEADOW, openPlayground, SUMMIT, WATER_LEVEL } from '../support/playing.js';

let game;
beforeAll(async () => {
  game = await openPlayground();
});
afterAll(() => game?.close());
beforeEach(() => game.reset());
afterEach(() => expect(game.errors).toEqual([]));

async function hold(keys, seconds) {
  for (const key of keys) await game.page.keyboard.down(key);
  const travel = await game.travel(seconds);
  for (const key of keys) await game.page.keyboard.up(key);
  return travel;
}

async function tap(key) {
  await game.page.keyboard.press(key);
  await game.frames(1);
}

describe('keys', () => {
  test('walk, strafe and sprint, with no click first', async () => {
    expect((await hold(['KeyW'], 1)).north).toBeCloseTo(3, 1);
    expect((await hold(['KeyD'], 0.5)).east).toBeCloseTo(1.5, 1);
    expect((await hold(['KeyS', 'KeyA'], 0.5)).metres).toBeCloseTo(1.5, 1);
    expect((await hold(['ShiftLeft', 'ArrowUp'], 0.5)).north).toBeCloseTo(3.5, 1);
    const { position } = await game.state();
    expect(position.y).toBeCloseTo(await game.run(({ x, z }) => forest.heightAt(x, z), position), 5);
  });

  test('snap a turn, even when pressed for less than a frame', async () => {
    expect((await game.travel(() => tap('KeyE'))).turn).toBeCloseTo(30);
    expect((await hold(['KeyQ'], 0.7)).turn).toBeCloseTo(-90);
    const { north, east } = await hold(['KeyW'], 0.5);
    expect(Math.atan2(east, north)).toBeCloseTo(-Math.PI / 3);
  });

  test('jump', async () => {
    const standing = (await game.view()).eye.y;
    await tap('Space');
    await game.seconds(0.4);
    expect((await game.view()).eye.y - standing).toBeCloseTo(0.8, 1);
  });

  test('swim out into the lake', async () => {
    await game.place(LAKESIDE);
    await game.page.keyboard.down('KeyW');
    await game.until(() => stage.player.gait === 'swimming');
    expect((await hold(['KeyW'], 1)).metres).toBeCloseTo(1.8, 1);
    expect((await game.state()).position.y).toBe(WATER_LEVEL);
    expect(Math.abs((await game.view()).eye.y - WATER_LEVEL - 0.45)).toBeLessThan(0.03);
  });

  test('ski off the summit, but only once the player has moved', async () => {
    await game.place(SUMMIT);
    expect((await game.travel(1)).metres).toBe(0);
    await hold(['KeyW'], 1.5);
    expect((await game.travel(1)).metres).toBeGreaterThan(2);
    expect(await game.player()).toMatchObject({ gait: 'skiing', surface: 'snow' });
  });

  test('wind the clock and pick the weather', async () => {
    for (const key of ['Digit1', 'Digit2', 'Digit3', 'Digit4', 'Digit5']) await tap(key);
    expect(await game.asked()).toEqual(['sunny', 'cloudy', 'rainy', 'foggy', 'snowy']);
    await hold(['BracketLeft'], 0.05);
    expect(await game.run(() => stage.intents.scrubTime)).toBe(-1);
  });

  test('go by position on an AZERTY keyboard', async () => {
    const send = (type, init) => game.page.dispatchEvent('body', type, init);
    await send('keydown', { code: 'KeyW', key: 'z' });
    expect((await game.travel(0.5)).north).toBeCloseTo(1.5, 1);
    await send('keyup', { code: 'KeyW', key: 'z' });
    await send('keydown', { code: 'KeyZ', key: 'w' });
    expect((await game.travel(0.2)).metres).toBe(0);
  });

  test('are released when the window loses focus', async () => {
    await game.page.keyboard.down('KeyW');
    await game.frames(2);
    await game.run(() => void dispatchEvent(new Event('blur')));
    expect((await game.travel(0.2)).metres).toBe(0);
    await game.page.keyboard.up('KeyW');
  });

  test('are not play in a form, in a dialog or as a shortcut', async () => {
    await game.run(() => document.body.appendChild(document.createElement('textarea')).focus());
    expect((await hold(['KeyW', 'Digit3'], 0.2)).metres).toBe(0);
    expect(await game.page.inputValue('textarea')).toBe('w3');
    await game.run(() => {
      document.querySelector('textarea').remove();
      document.body.appendChild(Object.assign(document.createElement('dialog'), { id: 'asking' })).showModal();
    });
    expect((await hold(['KeyW'], 0.2)).metres).toBe(0);
    await game.run(() => document.getElementById('asking').remove());
    expect((await hold(['Alt', 'KeyS'], 0.2)).metres).toBe(0);
    expect(await game.asked()).toEqual([]);
  });

  test('do not make the player leap after the device has slept', async () => {
    await game.page.keyboard.down('KeyW');
    await game.sleep(3600);
    expect((await hold(['KeyW'], 1 / 60)).metres).toBeLessThan(0.5);
  });

  test('walk as far at 1,000 km, with the camera near the floating origin', async () => {
    await game.place({ ...MEADOW, x: 1e6, z: -1e6 });
    await game.run(() => {
      window.land = stage.ground;
      stage.ground = Object.create(land, { snowline: { value: 1000 }, waterLevel: { value: -1000 } });
    });
    expect((await hold(['KeyW'], 1)).north).toBeCloseTo(3, 6);
    const { eye, origin } = await game.view();
    const camera = await game.run(() => ({ ...forest.app.root.findComponent('camera').entity.getPosition() }));
    expect(Math.hypot(camera.x, camera.z)).toBeLessThan(300);
    expect(camera.x + origin.x).toBeCloseTo(eye.x, 3);
    expect(camera.z + origin.z).toBeCloseTo(eye.z, 3);
    await game.run(() => {
      stage.ground = land;
    });
  });
});

describe('the mouse', () => {
  const DEGREES_PER_PIXEL = (0.002 * 180) / Math.PI;

  test('looks about under pointer lock, no farther than 81° up', async () => {
    await game.page.mouse.click(400, 300);
    await game.page.waitForFunction(() => document.pointerLockElement, null, { polling: 20 });
    await game.reset();
    const { turn } = await game.travel(async () => {
      await game.run(() => void dispatchEvent(new PointerEvent('pointermove', { movementX: 100, movementY: -5000 })));
      await game.frames(1);
    });
    expect(turn).toBeCloseTo(100 * DEGREES_PER_PIXEL);
    expect((await game.view()).forward.y).toBeCloseTo(Math.sin((81 * Math.PI) / 180));
    await game.run(() => document.exitPointerLock());
    await game.page.waitForFunction(() => !document.pointerLockElement, null, { polling: 20 });
  });

  test('drags the view where pointer lock is refused', async () => {
    const { mouse } = game.page;
    await game.run(() => {
      Element.prototype.requestPointerLock = () => Promise.reject(new DOMException('Refused', 'NotAllowedError'));
    });
    await mouse.click(400, 300);
    const { turn } = await game.travel(async () => {
      await mouse.down();
      await mouse.move(300, 350);
      await mouse.up();
      await mouse.move(600, 100);
      await game.frames(1);
    });
    expect(turn).toBeCloseTo(-100 * DEGREES_PER_PIXEL);
    expect((await game.player()).pitchDegrees).toBeCloseTo(-50 * DEGREES_PER_PIXEL);
  });

  test('zooms with its wheel', async () => {
    await game.page.dispatchEvent('canvas', 'wheel', { deltaY: 120 });
    await game.frames(2);
    expect(await game.asked()).toEqual(['farther']);
  });
});

describe('a gamepad', () => {
  const setPad = (axes, pressed = [], mapping = 'standard') =>
    game.run(
      ([axes, pressed, mapping]) => {
        const buttons = Array.from({ length: 17 }, (_, button) => ({ pressed: pressed.includes(button) }));
        const vibrationActuator = { playEffect: async (_kind, effect) => asked.push(effect) };
        navigator.getGamepads = () => [null, axes && { mapping, axes, buttons, vibrationActuator }];
        dispatchEvent(new Event(axes ? 'gamepadconnected' : 'gamepaddisconnected'));
      },
      [axes, pressed, mapping],
    );
  afterEach(() => setPad(null));

  test('walks, sprints, looks and jumps', async () => {
    await setPad([0, -1, 0, 0]);
    expect((await game.travel(0.5)).north).toBeCloseTo(1.5, 1);
    await setPad([1, 0, 0, 0], [7]);
    expect((await game.travel(0.5)).east).toBeCloseTo(3.5, 1);
    await setPad([0, 0, 1, 0], [0]);
    expect((await game.travel(0.2)).turn).toBeCloseTo(30, 0);
    expect((await game.player()).gait).toBe('airborne');
  });

  test('asks once for the menu and the weather, and rumbles', async () => {
    await setPad([0, -1, 0, 0], [3, 9]);
    await game.run(() => void Object.assign(stage.requests.pulses[1], { strength: 0.5, seconds: 0.1 }));
    await game.frames(5);
    expect(await game.asked()).toEqual([{ duration: 100, strongMagnitude: 0, weakMagnitude: 0.5 }, 'menu', 'next']);
  });

  test('is ignored when it drifts, or is not a gamepad at all', async () => {
    await setPad([0.1, -0.1, 0.1, 0.1]);
    expect(await game.travel(0.2)).toMatchObject({ metres: 0, turn: 0 });
    await setPad([-1, -1, -1, -1], [], '');
    expect(await game.travel(0.2)).toMatchObject({ metres: 0, turn: 0 });
  });
});

test('without a headset or a touch screen, neither is offered', async () => {
  expect(await game.page.getByRole('button', { name: /Enter VR|Jump/ }).count()).toBe(0);
});

test('with its input destroyed, the player stops and the page has its keys back', async () => {
  await game.page.keyboard.down('KeyW');
  await game.frames(2);
  await game.run(() => void script('playerInput').entity.script.destroy('playerInput'));
  expect((await game.travel(0.2)).metres).toBe(0);
  const press = () =>
    document.body.dispatchEvent(new KeyboardEvent('keydown', { code: 'Space', bubbles: true, cancelable: true }));
  expect(await game.run(press)).toBe(true);
});
