import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { openPlayground } from '../support/playing.js';

let game;
let devtools;
beforeAll(async () => {
  game = await openPlayground({ size: [390, 760], secure: false, context: { hasTouch: true, isMobile: true } });
  devtools = await game.page.context().newCDPSession(game.page);
  await game.run(() => {
    window.moves = [];
    addEventListener('pointermove', (event) => moves.push(event));
  });
});
afterAll(() => game?.close());
beforeEach(() => game.reset());
afterEach(() => expect(game.errors).toEqual([]));

async function touch(type, ...fingers) {
  await devtools.send('Input.dispatchTouchEvent', { type, touchPoints: fingers.map((at, id) => ({ ...at, id })) });
  // The browser holds moves back until its next real frame.
  const arrived = ({ x, y }) => moves.some((move) => Math.hypot(move.x - x, move.y - y) < 1);
  if (type === 'touchMove') await game.page.waitForFunction(arrived, fingers.at(-1), { polling: 10 });
  await game.run(() => void moves.splice(0));
}

async function middleOf(selector) {
  const { x, y, width, height } = await game.page.locator(selector).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function pushJoystick(right, down) {
  const middle = await middleOf('.touch-joystick');
  const thumb = { x: middle.x + right, y: middle.y + down };
  await touch('touchStart', middle);
  await touch('touchMove', thumb);
  await game.until(() => stage.player.speed > 0);
  return thumb;
}

test('over plain HTTP, the page says that VR needs HTTPS and how to get it', async () => {
  expect(await game.page.getByText(/VR needs HTTPS/).textContent()).toContain('--lan');
});

test('the joystick walks, more slowly for a small push, and stops when let go', async () => {
  await pushJoystick(0, -90);
  expect((await game.travel(0.5)).north).toBeCloseTo(1.5, 1);
  await touch('touchEnd');
  expect((await game.travel(0.2)).metres).toBe(0);
  await pushJoystick(30, 0);
  const { east } = await game.travel(0.5);
  await touch('touchCancel');
  expect(east).toBeGreaterThan(0.3);
  expect(east).toBeLessThan(1);
  expect((await game.travel(0.2)).metres).toBe(0);
});

test('one thumb walks while the other looks about and jumps', async () => {
  const thumb = await pushJoystick(0, -90);
  await touch('touchStart', thumb, { x: 200, y: 400 });
  await touch('touchMove', thumb, { x: 300, y: 400 });
  const { turn, metres } = await game.travel(0.2);
  expect(turn).toBeGreaterThan(10);
  expect(metres).toBeCloseTo(0.6, 1);
  await touch('touchEnd');
  await touch('touchStart', await pushJoystick(0, -90), await middleOf('.touch-jump'));
  await game.frames(3);
  expect(await game.player()).toMatchObject({ gait: 'airborne', speed: expect.closeTo(3) });
  await touch('touchEnd');
});

test('Run stays on until it is tapped again', async () => {
  for (const metres of [3.5, 1.5]) {
    await touch('touchStart', await middleOf('.touch-run'));
    await touch('touchEnd');
    await pushJoystick(0, -90);
    expect((await game.travel(0.5)).metres).toBeCloseTo(metres, 1);
    await touch('touchEnd');
  }
});

test('two fingers zoom, and do not turn the view', async () => {
  await touch('touchStart', { x: 180, y: 400 }, { x: 220, y: 400 });
  await touch('touchMove', { x: 160, y: 400 }, { x: 320, y: 400 });
  expect((await game.travel(0.1)).turn).toBe(0);
  await touch('touchEnd');
  expect(await game.asked()).toEqual(['nearer']);
});

test('the joystick changes sides for a left-handed player', async () => {
  expect((await middleOf('.touch-joystick')).x).toBeLessThan((await middleOf('.touch-jump')).x);
  await game.prefer({ leftHanded: true });
  await game.frames(1);
  expect((await middleOf('.touch-joystick')).x).toBeGreaterThan((await middleOf('.touch-jump')).x);
});
