import { expect, test } from 'vitest';
import { openPlayground } from '../support/playing.js';
import { wear } from '../support/wearing.js';

test('with no controller, the position is still the ground under the head, on a screen and in VR', async () => {
  const query = { at: '70,-35.5', heading: 90, pitch: 30, hud: 0 };
  const game = await openPlayground({ scripts: ['headset', 'cameraRig'], headset: true, query });
  try {
    expect((await game.state()).position).toEqual({ x: 70, y: expect.closeTo(3.5018, 3), z: -35.5 });
    expect((await game.view()).forward).toEqual({
      x: expect.closeTo(0),
      y: expect.closeTo(0.5),
      z: expect.closeTo(0.866),
    });

    const opacity = (button) => getComputedStyle(button).opacity;
    expect(await game.page.getByRole('button', { name: 'Enter VR' }).evaluate(opacity)).toBe('0');
    await game.enterVr();
    await wear(game).pose('headset', { at: [0, 1.4, -1], turn: 20 });
    expect(await game.travel(0.1)).toMatchObject({ east: expect.closeTo(1), turn: expect.closeTo(20) });
    const { position } = await game.state();
    const { eye, tanHalfHeight } = await game.view();
    expect(position.y).toBe(await game.run(({ x, z }) => forest.heightAt(x, z), position));
    expect(eye.y - position.y).toBeCloseTo(1.4);
    expect(tanHalfHeight).toBeGreaterThan(Math.tan((48 * Math.PI) / 180));

    await game.place({ x: 5, z: 6 });
    expect((await game.state()).position).toMatchObject({ x: expect.closeTo(5), z: expect.closeTo(6) });
    expect(game.errors).toEqual([]);
  } finally {
    await game.close();
  }
});
