import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { createStage } from '../../scripts/core/stage';
import { ROUND_FRAMES } from '../../scripts/engine/time-slice';
import { orbAttributes } from '../../scripts/features/orbs/orb-attributes';
import { OrbField } from '../../scripts/features/orbs/sim/orb-field';
import { Scoring } from '../../scripts/features/orbs/sim/scoring';
import { clockHour, formatHour } from '../../scripts/features/sky/sim/clock-text';
import { landAttributes } from '../../scripts/features/terrain/land-attributes';
import { createRelief } from '../../scripts/features/terrain/sim/height-field';

const settings = settingsFrom(orbAttributes);

function world(seed = 42, more = {}) {
  const stage = createStage();
  const land = settingsFrom(landAttributes, { seed });
  stage.ground = {
    ...stage.ground,
    seed,
    shoreLevel: land.levels.shore,
    heightAt: createRelief(land).heightAt,
    ...more,
  };
  const field = new OrbField(stage.ground, stage.score.taken, settings);
  stage.score.nearby = field;
  const look = (x, z) => {
    field.update(x, z, 10);
    return field.orbs.slice(0, field.count).map((orb) => ({ ...orb }));
  };
  return { stage, field, look, scoring: new Scoring(stage, settings) };
}

test.each([0, -5000, 1e7])(
  'near %i m, orbs are plenty, over dry land, and the same from wherever they are seen',
  (x) => {
    const { look, stage } = world();
    const near = (orbs) => orbs.filter((orb) => Math.hypot(orb.x - x, orb.z) < 70);
    const orbs = near(look(x + 20, 10));
    expect(orbs.length).toBeGreaterThan(4);
    expect(near(world().look(x - 15, -20))).toEqual(orbs);
    expect(near(world(7).look(x, 0))).not.toEqual(orbs);
    for (const orb of orbs) expect(orb.y).toBeGreaterThan(stage.ground.shoreLevel + 1);
  },
);

test.each([30, 72, 90])('at %i frames a second, a new place has its orbs within a blink, and all together', (rate) => {
  const { field, look } = world();
  const [before, after] = [look(0, 0), world().look(500, 0)];
  const shown = Array.from({ length: ROUND_FRAMES }, () => {
    field.update(500, 0, 1 / rate);
    return structuredClone(field.orbs.slice(0, field.count));
  });
  expect([shown[0], shown.at(-1)]).toEqual([before, after]);
  for (const orbs of shown) expect([before, after]).toContainEqual(orbs);
});

test('an orb that is taken goes in the same frame, and stays away', () => {
  const { stage, field, look } = world();
  const [taken, ...others] = look(0, 0);
  stage.score.taken.take(taken.column, taken.row);
  for (let frame = 0; frame < 20; frame++) {
    field.update(0, 0, 1 / 72);
    expect(field.orbs.slice(0, field.count)).toEqual(others);
  }
});

test('an orb steps out of a boulder', () => {
  const [first] = world().look(0, 0);
  const boulder = { x: first.x + 0.1, z: first.z, radius: 1.4 };
  const visitSolids = (x, z, _reach, visit) => Math.hypot(x - boulder.x, z - boulder.z) < 2 && visit(boulder);
  const [moved] = world(42, { visitSolids }).look(0, 0);
  expect(Math.hypot(moved.x - boulder.x, moved.z - boulder.z)).toBeGreaterThan(1.6);
});

test('an orb is never left inside one of several rocks that overlap', () => {
  const open = world().look(0, 0);
  const rocks = open.flatMap(({ x, z }, number) =>
    [0.3, -1.5, 1.8].map((along) => ({
      x: x + along * Math.cos(number),
      z: z + 0.2 + along * Math.sin(number),
      radius: 2,
    })),
  );
  const touching = (x, z, reach) => rocks.filter((rock) => Math.hypot(x - rock.x, z - rock.z) < rock.radius + reach);
  const orbs = world(42, { visitSolids: (x, z, reach, visit) => touching(x, z, reach).forEach(visit) }).look(0, 0);
  expect(orbs.length).toBeGreaterThan(open.length / 2);
  expect(orbs.flatMap(({ x, z }) => touching(x, z, 0.3))).toEqual([]);
});

test('each orb gives one point, and every tenth a fanfare', () => {
  const { stage, look, scoring } = world();
  for (const orb of look(0, 0).slice(0, 12)) {
    Object.assign(stage.player.position, { x: orb.x + 1.3, z: orb.z });
    expect(scoring.collect()).toBeNull();
    stage.player.position.x -= 0.2;
    expect([scoring.collect()?.column, scoring.collect()]).toEqual([orb.column, null]);
  }
  expect(stage.score).toMatchObject({ points: 12, collected: 12, fanfares: 1 });
});

test.each([30, 72, 120])('at %i frames a second a sprint costs a point in 2 s, and runs out once', (rate) => {
  const { stage, scoring } = world();
  const sprint = (seconds) => {
    for (let frame = 0; frame < seconds * rate; frame++) scoring.chargeForSprint(1 / rate);
  };
  stage.score.points = 3;
  stage.player.sprinting = true;
  sprint(4.5);
  expect(stage.score).toMatchObject({ points: 1, timesRunOut: 0 });
  sprint(20);
  expect(stage.score).toMatchObject({ points: 0, timesRunOut: 1 });
});

test('the clock shows a daytime hour under any longitude’s midday sun, whatever the device’s zone', () => {
  for (let longitude = -180; longitude <= 180; longitude += 20) {
    const timeMs = Date.UTC(2026, 5, 21, 12) - (longitude / 15) * 3_600_000;
    expect(Math.abs(clockHour({ timeMs, longitude }) - 12)).toBeLessThanOrEqual(3.5);
  }
  expect([0, 9.5, 18 - 1e-9, 23.999].map(formatHour)).toEqual(['00:00', '09:30', '18:00', '23:59']);
});
