import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { distance, openPlayground, turnBetween } from '../support/playing.js';

let game;
beforeAll(async () => {
  const scripts = ['headset', 'playerInput', 'playerController', 'orbitCamera', 'cameraRig', 'fox'];
  game = await openPlayground({ scripts, headset: true, size: [640, 400], context: { hasTouch: true } });
});
afterAll(() => game?.close());
beforeEach(() => game.reset());
afterEach(() => expect(game.errors).toEqual([]));

const fox = () => game.run(() => stage.wildlife.companion);
const cameraRange = async () => distance((await game.view()).eye, (await game.player()).position);

test('the keys walk and run the fox, with the camera behind it', async () => {
  const { keyboard } = game.page;
  const start = await fox();
  expect(start).toMatchObject({ gait: 'survey', position: { x: 62, z: 22 } });
  expect(start.radius).toBeGreaterThan(0);
  expect((await game.view()).eye.x).toBeCloseTo(57, 0);

  await keyboard.down('KeyW');
  const frames = await game.seconds(0.6);
  expect((await fox()).gait).toBe('walk');
  await keyboard.down('ShiftLeft');
  frames.push(...(await game.seconds(0.6)));
  expect((await fox()).gait).toBe('run');
  await keyboard.up('ShiftLeft');
  await keyboard.up('KeyW');
  await game.seconds(1);
  const { position, gait } = await fox();
  expect(gait).toBe('survey');
  expect(position.x).toBeGreaterThan(67);
  expect(position.y).toBeCloseTo(await game.run(({ x, z }) => forest.heightAt(x, z), position), 2);
  expect(frames.reduce((sum, { links }) => sum + links, 0)).toBe(0);
});

test('the fox is in the picture, and the wheel zooms out from it', async () => {
  const redPixels = async () => {
    const { data } = await game.picture();
    return data.filter((red, at) => at % 4 === 0 && red > 100 && red > 1.5 * data[at + 1]).length;
  };
  const near = await redPixels();
  expect(near).toBeGreaterThan(150);
  await game.page.mouse.move(240, 120);
  await game.page.mouse.wheel(0, 600);
  await game.until(() => stage.requests.boom.back > 8);
  expect(await redPixels()).toSatisfy((far) => far > 0 && far < near / 2);
});

test('the camera trails a fox that crosses the view', async () => {
  await game.page.keyboard.down('KeyD');
  await game.seconds(1);
  await game.page.keyboard.up('KeyD');
  expect(turnBetween(0, (await game.state()).heading)).toBeGreaterThan(30);
});

test('on a touch screen the joystick drives it, Run is a toggle, and a pinch zooms', async () => {
  const devtools = await game.page.context().newCDPSession(game.page);
  await game.run(() => {
    script('orbitCamera').distance = 16;
    window.moves = [];
    addEventListener('pointermove', (event) => moves.push(event));
  });
  async function touch(type, ...fingers) {
    await devtools.send('Input.dispatchTouchEvent', { type, touchPoints: fingers.map((at, id) => ({ ...at, id })) });
    // The browser holds moves back until its next real frame.
    const arrived = ({ x, y }) => moves.some((move) => Math.hypot(move.x - x, move.y - y) < 1);
    if (type === 'touchMove')
      await game.page.waitForFunction(arrived, fingers.at(-1), { polling: 10, timeout: 20_000 });
  }
  async function middleOf(selector) {
    const { x, y, width, height } = await game.page.locator(selector).boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  await game.seconds(0.6);
  await touch('touchStart', { x: 290, y: 180 }, { x: 350, y: 180 });
  await touch('touchMove', { x: 230, y: 180 }, { x: 410, y: 180 });
  await game.seconds(0.6);
  await touch('touchEnd');
  expect(await cameraRange()).toBeLessThan(8);

  await touch('touchStart', await middleOf('.touch-run'));
  await touch('touchEnd');
  const stick = await middleOf('.touch-joystick');
  await touch('touchStart', stick);
  await touch('touchMove', { x: stick.x, y: stick.y - 90 });
  await game.seconds(0.7);
  await touch('touchEnd');
  expect(await fox()).toMatchObject({ gait: 'run', position: { z: 22 } });
});

test('in VR the player walks and the fox keeps them company, and afterwards they are the fox again', async () => {
  await game.enterVr();
  expect(await cameraRange()).toBeLessThan(0.01);
  const start = await fox();
  await game.run(() => headset.controllers.left.updateAxes('thumbstick', 0, -1));
  await game.seconds(2);
  const walking = await fox();
  expect(walking.gait).not.toBe('survey');
  expect(distance(walking.position, start.position)).toBeGreaterThan(3);
  expect(distance(walking.position, (await game.player()).position)).toSatisfy((metres) => metres > 1 && metres < 6);

  await game.run(() => {
    headset.controllers.left.updateAxes('thumbstick', 0, 0);
    forest.app.xr.end();
  });
  await game.until(() => !forest.state().inVr);
  await game.seconds(0.5);
  expect(distance((await fox()).position, (await game.player()).position)).toBeLessThan(0.05);
  expect(await cameraRange()).toBeGreaterThan(3);
});
