import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { readLink } from '../../scripts/app/links/read-link';
import { openBareForest } from '../support/gathering.js';

let game;
let page;
beforeAll(async () => {
  const before = () => {
    window.prompts = [];
    navigator.geolocation.getCurrentPosition = (answer, refuse) => prompts.push({ answer, refuse });
  };
  const context = { reducedMotion: 'reduce', permissions: ['clipboard-read', 'clipboard-write'] };
  game = await openBareForest({ query: '?at=62,22', before, context, framesPerSecond: 60 });
  ({ page } = game);
});
afterAll(() => game?.close());
afterEach(async () => {
  if (await page.getByRole('dialog').isVisible()) await page.keyboard.press('Escape');
  expect(game.errors).toEqual([]);
});

const press = (name) => page.getByRole('dialog').getByRole('button', { name }).click();
const status = () => page.getByRole('dialog').getByRole('status').textContent();
async function hold(keys, seconds) {
  for (const key of keys) await page.keyboard.down(key);
  await game.seconds(seconds);
  for (const key of keys) await page.keyboard.up(key);
}

test('a hint goes when it is followed, and the next when it has had its time', async () => {
  const hint = page.locator('.hint.shown');
  await game.seconds(2);
  expect(await hint.textContent()).toContain('W A S D');
  await hold(['KeyW'], 0.2);
  await game.seconds(3.5);
  expect(await hint.textContent()).toContain('mouse');
  await game.seconds(9);
  expect(await hint.count()).toBe(0);
});

test('an orb shows in the view and on the turning map, until it is walked into', async () => {
  const orb = await game.nearestOrb();
  const dotsNear = (right, up) =>
    game.run(
      ([right, up]) => {
        const middle = (box) => [box.x + box.width / 2, box.y + box.height / 2];
        const map = document.querySelector('.map').getBoundingClientRect();
        const [x, y] = middle(map);
        const dots = [...document.querySelectorAll('.map i')].map((dot) => middle(dot.getBoundingClientRect()));
        const scale = map.width / 160;
        return dots.filter(([dotX, dotY]) => Math.hypot(dotX - x - right * scale, dotY - y + up * scale) < 1.5).length;
      },
      [right, up],
    );
  await game.place({ x: orb.x - 30, z: orb.z, headingDegrees: 0 });
  expect(await dotsNear(0, 30)).toBe(1);
  await game.place({ x: orb.x - 30, z: orb.z, headingDegrees: 90 });
  expect(await dotsNear(-30, 0)).toBe(1);

  await game.place({ x: orb.x - 3, z: orb.z, headingDegrees: 0 });
  const rise = orb.y - (await game.run(() => stage.view.eye.y));
  await game.place({ x: orb.x - 3, z: orb.z, pitchDegrees: (Math.atan(rise / 3) * 180) / Math.PI });
  const { pixel } = await game.picture();
  expect(Math.max(...pixel(400, 260))).toBeGreaterThan(230);
  await hold(['KeyW'], 1);
  expect([(await game.state()).score, await page.locator('.hud-score').textContent()]).toEqual([1, '1']);
  expect(await dotsNear(0, 0)).toBe(0);
});

test('a sprint spends the point, and goes on without one', async () => {
  await game.place({ x: 62, z: 22, headingDegrees: 0 });
  await game.run(() => void Object.assign(script('orbs'), { collectRadius: 0 }));
  await hold(['ShiftLeft', 'KeyW'], 2.5);
  expect(await game.run(() => [stage.score.points, stage.score.timesRunOut, stage.player.sprinting])).toEqual([
    0,
    1,
    true,
  ]);
  await game.run(() => void Object.assign(script('orbs'), { collectRadius: 1.2 }));
});

describe('the menu', () => {
  test('works by keyboard alone, holds the player still, and gives the keys back', async () => {
    await page.keyboard.press('KeyM');
    await page.getByRole('dialog', { name: 'Menu' }).waitFor();
    for (const key of ['Tab', 'Tab', 'Enter', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'ArrowLeft'])
      await page.keyboard.press(key);
    expect(await page.getByRole('slider', { name: 'Volume' }).getAttribute('aria-valuetext')).toBe('95%');
    expect(await game.run(() => stage.sound.volumes.master)).toBe(0.95);
    const { position } = await game.state();
    await hold(['KeyW'], 0.3);
    expect((await game.state()).position).toEqual(position);
    await page.keyboard.press('Escape');
    await hold(['KeyW'], 0.3);
    expect((await game.state()).position).not.toEqual(position);
  });

  test('names every control for a screen reader, and respects reduced motion', async () => {
    for (const name of ['Sky', 'Comfort', 'Sound', 'Graphics', 'Worlds', 'Controls', 'Benchmark']) {
      await game.openMenu(name);
      const outline = await page.getByRole('region', { name, exact: true }).ariaSnapshot();
      expect(outline).toContain('\n');
      expect(outline).not.toMatch(/- (slider|switch|radio|radiogroup|button)(?! ")\b/);
    }
    expect(await game.run(() => getComputedStyle(document.querySelector('dialog')).animationDuration)).toBe('0s');
    expect(await game.run(() => [stage.preferences.bobOnScreen, script('weatherDriver').softenFlashes])).toEqual([
      false,
      true,
    ]);
  });

  test('sets, pauses and returns the clock, and holds a weather', async () => {
    await game.openMenu('Sky');
    await page.getByRole('slider', { name: 'Time of day' }).fill('18.5');
    await page.getByRole('switch', { name: 'Pause the clock' }).check();
    await page.getByRole('radio', { name: 'Foggy' }).check();
    await game.sleep(600);
    await game.seconds(0.6);
    expect(await game.state()).toMatchObject({ time: '2026-12-21T05:30:00.000Z', weather: 'foggy' });
    expect(await page.locator('.hud-sky').textContent()).toBe('Foggy18:30');
    await press('Back to now');
    await game.sleep(3600);
    await game.frames(1);
    expect((await game.state()).time).toBe(await game.run(() => new Date().toISOString()));
    expect(await page.getByRole('radiogroup', { name: 'Season' }).count()).toBe(0);
  });

  test('asks for the location only when told to, and waits for no answer', async () => {
    expect(await game.run(() => prompts.length)).toBe(0);
    await game.openMenu('Sky');
    await press('Use my location');
    await press('Use my location');
    await game.run(() => prompts[1].refuse({ code: 1, PERMISSION_DENIED: 1 }));
    await game.seconds(0.3);
    expect(await status()).toContain('refused');
    await press('Close');
    await hold(['KeyW'], 0.2);
    expect(await game.run(() => stage.player.speed)).toBeGreaterThan(0);
    await game.run(() => prompts[0].answer({ coords: { latitude: 51.50735, longitude: -0.12776 } }));
    await game.frames(1);
    expect((await game.state()).place).toEqual({ lat: 51.5, lon: -0.1 });
  });

  test('copies a link that reads back as this view', async () => {
    await game.place({ x: -120.25, z: 33.5, headingDegrees: 212, pitchDegrees: -7 });
    await game.openMenu('Worlds');
    await press('Copy a link to this view');
    expect(await game.run(() => navigator.clipboard.readText())).toContain('&lat=-35&lon=175&');
    await press('Copy a link with my location');
    const { options, notices } = readLink(await game.run(() => navigator.clipboard.readText()), 0);
    expect(notices).toEqual([]);
    const view = { at: { x: -120.25, z: 33.5 }, headingDegrees: 212, pitchDegrees: -7 };
    expect(options).toMatchObject({ ...view, scene: 'forest', seed: 42, weather: 'foggy', latitude: 51.5 });
    expect(Math.abs(options.timeMs - Date.parse((await game.state()).time))).toBeLessThan(1000);
  });

  test('is worked by a gamepad', async () => {
    async function tap(axes, pressed) {
      for (const pad of [
        [axes, pressed],
        [[0, 0], -1],
      ]) {
        await game.run(([axes, pressed]) => {
          const buttons = Array.from({ length: 17 }, (_, button) => ({ pressed: button === pressed }));
          navigator.getGamepads = () => [{ mapping: 'standard', axes, buttons }];
          dispatchEvent(new Event('gamepadconnected'));
        }, pad);
        await game.frames(2);
      }
    }
    await tap([0, 0], 9);
    await tap([0, 1], -1);
    await tap([0, 0], 0);
    expect(await page.getByRole('region', { name: 'Controls' }).textContent()).toContain('D-pad');
    await tap([0, 0], 9);
    expect(await page.getByRole('dialog').count()).toBe(0);
  });

  test('shows the frame rate and the counts', async () => {
    await game.openMenu('Graphics');
    await page.getByRole('switch', { name: 'Frame rate and counts' }).check();
    await game.seconds(1.1);
    expect(await page.locator('.hud-readout').textContent()).toMatch(/^60 fps, high\nStanding\n\d{3} tiles/);
  });

  test('asks before starting over, and undoes it', async () => {
    const orb = await game.gather();
    const progress = () => game.run(({ column, row }) => [stage.score.points, stage.score.taken.has(column, row)], orb);
    await game.openMenu('Worlds');
    await press('Start over');
    await page.keyboard.press('Enter');
    expect(await progress()).toEqual([1, true]);
    await press('Start over');
    await game.seconds(1.4);
    await press('Yes, start over');
    await game.frames(3);
    expect(await progress()).toEqual([0, false]);
    expect(await game.state()).toMatchObject({ position: { x: 28, z: -4 }, heading: 152 });
    await game.openMenu('Worlds');
    await press('Undo starting over');
    await game.frames(3);
    expect(await progress()).toEqual([1, true]);
    expect((await game.state()).position).toMatchObject({ x: orb.x, z: orb.z });
  });
});

test('late frames lower the quality, unless a tier has been chosen', async () => {
  const densityAfterLateFrames = () =>
    game.run(async () => {
      clock.frameMs = 50;
      await clock.run(120);
      clock.frameMs = 1000 / 60;
      return stage.quality.grassDensity;
    });
  const high = await game.run(() => stage.quality.grassDensity);
  expect(await densityAfterLateFrames()).toBeLessThan(high);
  // Shorter shaders would have to be linked, just when frames are late.
  expect(await game.run(() => stage.quality.shading)).toBe(2);
  await game.openMenu('Graphics');
  await page.getByRole('radio', { name: 'High' }).check();
  expect(await densityAfterLateFrames()).toBe(high);
});
