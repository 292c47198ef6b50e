import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { openBareForest } from '../support/gathering.js';

const SIZES = [
  [360, 640],
  [375, 667],
  [340, 844],
  [390, 844],
  [412, 915],
  [540, 720],
  [600, 960],
  [768, 1024],
];
const CONTROLS = ['.menu-button', '.touch-joystick', '.touch-run', '.touch-jump', '.enter-vr', '.notice button'];
const SIGNS = ['.hud-score', '.hud-sky', '.hud-readout', '.map', '.hint.shown', '#notices'];

let game;
let page;
beforeAll(async () => {
  game = await openBareForest({
    size: SIZES[0],
    context: { hasTouch: true, isMobile: true, reducedMotion: 'reduce' },
    query: { quality: 'low', wether: 'a misspelt part of the link, which makes a notice' },
    // As on an Android phone, which offers VR in a cardboard viewer.
    before: () => Object.assign(navigator.xr, { isSessionSupported: async (type) => type === 'immersive-vr' }),
  });
  ({ page } = game);
  await game.run(() => {
    Object.assign(script('hud'), { readout: true });
    Object.assign(script('hints'), { showSeconds: 120 });
    stage.score.points = 1234;
  });
  await game.seconds(2);
});
afterAll(() => game?.close());
afterEach(async () => {
  if (await page.getByRole('dialog').isVisible()) await page.getByRole('button', { name: 'Close' }).tap();
  expect(game.errors).toEqual([]);
});

async function turnTo(width, height) {
  await page.setViewportSize({ width, height });
  // The browser settles its zoom as it paints.
  await game.run(() => clock.runPaced(2).then(() => {}));
}

/** Runs in the page. Whatever is covered, shrunk or off a screen of this size. */
function layoutFaults({ width, height, controls, signs }) {
  const faults = [];
  if (Math.abs(visualViewport.scale - 1) > 0.01) faults.push(`the page is at ${visualViewport.scale} of its size`);
  const view = document.getElementById('view').getBoundingClientRect();
  if (view.width !== width || view.height !== height) faults.push(`the view is ${view.width}×${view.height}`);
  const parts = [...controls, ...signs].map((name) => ({ name, part: document.querySelector(name) }));
  for (const [index, { name, part }] of parts.entries()) {
    const box = part.getBoundingClientRect();
    const isControl = controls.includes(name);
    if (Math.min(box.width, box.height) < (isControl ? 44 : 30)) faults.push(`${name} is ${box.width}×${box.height}`);
    if (box.left < 0 || box.top < 0 || box.right > width || box.bottom > height)
      faults.push(`${name} is off the screen`);
    const touched = document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
    if (isControl && !part.contains(touched)) faults.push(`${name} cannot be touched`);
    for (const other of parts.slice(index + 1)) {
      const { left, right, top, bottom } = other.part.getBoundingClientRect();
      const meets = box.left < right && left < box.right && box.top < bottom && top < box.bottom;
      if (meets && !other.part.contains(part)) faults.push(`${name} meets ${other.name}`);
    }
  }
  return faults;
}

/** The faults at every size, upright, on its side and upright again. */
async function faultsAtEverySize(hands, controls, signs) {
  const faults = [];
  for (const [short, long] of SIZES) {
    for (const [width, height] of [
      [short, long],
      [long, short],
      [short, long],
    ]) {
      await turnTo(width, height);
      for (const hand of hands) {
        await game.run((leftHanded) => void Object.assign(stage.preferences, { leftHanded }), hand === 'left');
        await game.frames(1);
        const found = await game.run(layoutFaults, { width, height, controls, signs });
        faults.push(...found.map((fault) => `${width}×${height}, ${hand}-handed: ${fault}`));
      }
    }
  }
  return [...new Set(faults)];
}

test('at eight sizes, turned both ways, in either hand, nothing is covered, shrunk or off the screen', async () => {
  expect(await page.locator('.hint.shown').textContent()).toContain('joystick');
  expect(await faultsAtEverySize(['left', 'right'], CONTROLS, SIGNS)).toEqual([]);
});

test('the menu fits each size too, and works by touch', async () => {
  await turnTo(360, 640);
  await page.getByRole('button', { name: 'Menu' }).tap();
  await page.getByRole('button', { name: 'Comfort' }).tap();
  expect(await faultsAtEverySize(['right'], ['.menu header button'], ['.menu nav', '.menu-page'])).toEqual([]);
  await turnTo(360, 640);
  await page.getByRole('switch', { name: 'Left-handed' }).tap();
  await page.touchscreen.tap(180, 60);
  await game.frames(2);
  expect(await page.getByRole('dialog').count()).toBe(0);
  expect((await page.locator('.touch-joystick').boundingBox()).x).toBeGreaterThan(180);
});

test('a list shows that it has more, and changing "Turning" keeps the focus and the scroll', async () => {
  await turnTo(844, 340);
  await page.getByRole('button', { name: 'Menu' }).tap();
  await page.getByRole('button', { name: 'Comfort' }).tap();
  const list = page.getByRole('region', { name: 'Comfort' });
  const hasArrow = (part) => part.evaluate((one) => getComputedStyle(one, '::after').content !== 'none');
  expect([await hasArrow(list), await hasArrow(page.getByRole('navigation'))]).toEqual([true, true]);

  await page.getByRole('radio', { name: 'Snap' }).focus();
  const scrolled = await list.evaluate((one) => one.scrollTop);
  expect(scrolled).toBeGreaterThan(50);
  await page.keyboard.press('ArrowRight');
  await page.getByRole('slider', { name: 'Turning speed' }).waitFor();
  expect(await list.evaluate((one) => [one.scrollTop, document.activeElement.value])).toEqual([scrolled, 'smooth']);

  await list.evaluate((one) => one.scrollTo(0, one.scrollHeight));
  await game.seconds(0.3);
  expect(await hasArrow(list)).toBe(false);
});

test('no double tap on "Start over" starts over, wherever the button lies', async () => {
  await turnTo(844, 340);
  await page.getByRole('button', { name: 'Menu' }).tap();
  const button = page.getByRole('button', { name: 'Start over', exact: true });
  for (const [block, gapSeconds] of [
    ['end', 0.15],
    ['center', 0.5],
  ]) {
    await page.getByRole('button', { name: 'Worlds' }).tap();
    await button.evaluate((one, block) => one.scrollIntoView({ block }), block);
    const { x, y, width, height } = await button.boundingBox();
    await page.touchscreen.tap(x + width / 2, y + height / 2);
    await page.getByRole('button', { name: 'No, go back' }).waitFor();
    await game.seconds(gapSeconds);
    expect(await page.getByRole('button', { name: 'Yes' }).count()).toBe(0);
    await page.touchscreen.tap(x + width / 2, y + height / 2);
    await game.frames(2);
    expect((await game.state()).score).toBe(1234);
  }
});
