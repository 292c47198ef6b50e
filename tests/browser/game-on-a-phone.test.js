import { expect, test } from 'vitest';
import { openBareForest } from './support/gathering.js';

test('on a phone, upright or on its side, nothing overlaps, and the menu works by touch', async ({
  onTestFinished,
}) => {
  const game = await openBareForest({
    size: [360, 700],
    context: { hasTouch: true, isMobile: true },
    query: { quality: 'low' },
  });
  onTestFinished(() => game.close());
  const { page } = game;
  await game.seconds(2);
  expect(await page.locator('.hint.shown').textContent()).toContain('joystick');

  for (const size of [
    { width: 700, height: 340 },
    { width: 360, height: 700 },
  ]) {
    await page.setViewportSize(size);
    const overlaps = await game.run(() => {
      const parts = [...document.querySelectorAll('.hud > :not(:empty), .hint, .menu-button, .touch-controls > *')];
      const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      return parts.flatMap((one, index) =>
        parts
          .slice(index + 1)
          .filter((other) => overlap(one.getBoundingClientRect(), other.getBoundingClientRect()))
          .map((other) => `${one.className} and ${other.className}`),
      );
    });
    expect(overlaps).toEqual([]);
  }

  await page.getByRole('button', { name: 'Menu' }).tap();
  await page.getByRole('button', { name: 'Comfort' }).tap();
  await page.getByRole('switch', { name: 'Left-handed' }).tap();
  await page.touchscreen.tap(180, 60);
  await game.frames(2);
  expect(await page.getByRole('dialog').count()).toBe(0);
  expect((await page.locator('.touch-joystick').boundingBox()).x).toBeGreaterThan(180);
  expect(game.errors).toEqual([]);
});
