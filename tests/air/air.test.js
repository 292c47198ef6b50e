import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { QUALITY_TIERS } from '../../scripts/core/quality';
import { createStage } from '../../scripts/core/stage';
import {
  BEAM_CELL_METRES,
  beamAttributes,
  beamCells,
  beamReach,
  beamStrength,
  cellsWithin,
} from '../../scripts/features/air/sim/beams';
import { moteAttributes, SeasonalAir } from '../../scripts/features/air/sim/seasonal-air';

function strengthWith({ sun, moon = -1, lit = 0, rain = 0, cloud = 0, fog = 0, marched = 0 }) {
  const stage = createStage();
  stage.sky.sun.direction.y = sun;
  stage.sky.moon.direction.y = moon;
  stage.sky.moonIlluminated = lit;
  stage.weather.rain = rain;
  stage.weather.cloudDensity = cloud;
  stage.weather.fog = fog;
  stage.air.marchedShare = marched;
  return beamStrength(stage, settingsFrom(beamAttributes));
}

test('shafts are strongest under a low sun, faint under a full moon, and gone in rain, overcast or a thin moon', () => {
  const low = strengthWith({ sun: 0.2 });
  expect(strengthWith({ sun: 0.95 })).toBeLessThan(0.7 * low);
  const moonlit = strengthWith({ sun: -0.5, moon: 0.5, lit: 1 });
  expect(moonlit).toBeGreaterThan(0);
  expect(moonlit).toBeLessThan(0.7 * low);
  expect(strengthWith({ sun: -0.5, moon: 0.5, lit: 0.3 })).toBe(0);
  expect(strengthWith({ sun: 0.2, rain: 1 })).toBe(0);
  expect(strengthWith({ sun: 0.2, cloud: 0.8 })).toBe(0);
});

test('fog hides the sky, but has shafts', () => {
  expect(strengthWith({ sun: 0.2, cloud: 0.8, fog: 1 })).toBe(strengthWith({ sun: 0.2 }));
});

test('shafts give way to those of the desktop effects', () => {
  expect(strengthWith({ sun: 0.2, marched: 1 })).toBeLessThan(0.7 * strengthWith({ sun: 0.2 }));
});

test.each(Object.keys(QUALITY_TIERS))('at %s, no square that is left out could hold a shaft in reach', (tier) => {
  const reach = beamReach(QUALITY_TIERS[tier]);
  const drawn = new Set(beamCells().slice(0, cellsWithin(reach)).map(String));
  const missed = [];
  for (let x = -40; x <= 40; x++) {
    for (let z = -40; z <= 40; z++) {
      const gap = BEAM_CELL_METRES * Math.hypot(Math.max(0, Math.abs(x) - 1), Math.max(0, Math.abs(z) - 1));
      if (gap < 0.98 * reach && !drawn.has(`${x},${z}`)) missed.push([x, z]);
    }
  }
  expect(missed).toEqual([]);
});

test('pollen belongs to spring and leaves to autumn, and one gives way to the other gradually', () => {
  const stage = createStage();
  const air = new SeasonalAir();
  const settings = settingsFrom(moteAttributes);
  stage.season = 'spring';
  air.advance(stage, settings, 0);
  expect(air.pollen).toBeGreaterThan(0.5);
  expect(air.leaves).toBe(0);

  stage.loading.finished = true;
  stage.season = 'autumn';
  air.advance(stage, settings, 1 / 60);
  expect(air.leaves).toBeLessThan(0.02);
  air.advance(stage, settings, 20);
  expect(air.leaves).toBeGreaterThan(0.5);
  expect(air.pollen).toBeCloseTo(0);

  stage.weather.rain = 1;
  air.advance(stage, settings, 20);
  expect(air.dust).toBeCloseTo(0);
});
