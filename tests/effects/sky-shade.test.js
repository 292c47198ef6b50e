import fc from 'fast-check';
import { expect, test } from 'vitest';
import { luminance, rgb } from '../../scripts/core/math/colour';
import { SkyShade } from '../../scripts/features/effects/sim/sky-shade';

const PALETTE = rgb(0.4, 0.4, 0.4);
const GREY = [110, 110, 110];
const reading = (up, sunward = up, away = up) => Uint8Array.from([up, sunward, away].flatMap((face) => [...face, 255]));

function shadeAfter(bytes, { seconds = 10, rate = 10, strength = 1, shade = new SkyShade() } = {}) {
  shade.take(bytes);
  for (let frame = 0; frame < seconds * rate; frame++) shade.settle(1 / rate);
  shade.relight(PALETTE, strength);
  return shade;
}

test('the shade is the palette’s until the sky has been read, and at no strength', () => {
  const blue = reading([40, 80, 200], [200, 90, 40]);
  const shades = [shadeAfter(new Uint8Array(12)), shadeAfter(blue, { seconds: 0 }), shadeAfter(blue, { strength: 0 })];
  for (const { light, lean } of shades) expect([light, Math.abs(luminance(lean))]).toEqual([PALETTE, 0]);
});

test('it takes the colour overhead, toned down, and leans towards a sunset', () => {
  const { light, lean } = shadeAfter(reading([70, 100, 140], [160, 110, 90], GREY));
  expect(light.b / light.r).toSatisfy((blueness) => blueness > 1.5 && blueness < 3.5);
  expect([Math.sign(lean.r), Math.sign(lean.b)]).toEqual([1, -1]);
});

test('whatever is read, it stays near the palette’s brightness and no face gets less than no light', () => {
  const face = fc.array(fc.integer({ min: 8, max: 255 }), { minLength: 3, maxLength: 3 });
  const holds = (...faces) => {
    const { light, lean } = shadeAfter(reading(...faces));
    const share = luminance(light) / luminance(PALETTE);
    return share > 0.7 && share < 1.4 && ['r', 'g', 'b'].every((part) => Math.abs(lean[part]) <= light[part] / 2);
  };
  fc.assert(fc.property(face, face, face, holds), { seed: 1, numRuns: 300 });
});

test('a black reading does not put the shade out', () => {
  expect(luminance(shadeAfter(reading([0, 0, 0])).light)).toBeGreaterThan(0.7 * luminance(PALETTE));
});

test('a new reading eases in, alike at any frame rate', () => {
  const blueAfter = (seconds, rate) =>
    shadeAfter(reading([70, 100, 160]), { seconds, rate, shade: shadeAfter(reading(GREY)) }).light.b;
  const [before, after] = [blueAfter(0, 10), blueAfter(10, 10)];
  expect((blueAfter(0.1, 90) - before) / (after - before)).toSatisfy((share) => share > 0 && share < 0.4);
  expect(blueAfter(0.5, 30)).toBeCloseTo(blueAfter(0.5, 120), 6);
});
