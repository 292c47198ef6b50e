import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import {
  FIREFLY_FLOATS,
  FireflyHomes,
  firefliesOut,
  fireflyAttributes,
} from '../../scripts/features/fireflies/sim/firefly-homes';
import { MIDNIGHT, stageOn, standAt, woodedGround } from '../animals/support';
import { distance } from '../player/support';

const settings = settingsFrom(fireflyAttributes);
const ground = woodedGround();

function swarm() {
  const stage = stageOn(ground);
  const homes = new FireflyHomes(stage, settings);
  const floats = new Float32Array(8192);
  const near = (x, z) => {
    standAt(stage, x, z);
    return Array.from({ length: homes.write(floats) }, (_, index) => {
      const [north, y, east, drift] = floats.subarray(index * FIREFLY_FLOATS);
      return { x: north + stage.view.origin.x, y, z: east + stage.view.origin.z, drift };
    });
  };
  return { stage, homes, near };
}

test('none strays over water or above the treeline', () => {
  const { near } = swarm();
  const homes = [near(0, 15), near(110, -70), near(-90, -40)].flat();
  expect(homes.length).toBeGreaterThan(200);
  const heights = homes.flatMap(({ x, z, drift }) =>
    Array.from({ length: 13 }, (_, turn) => ground.heightAt(x + drift * Math.cos(turn), z + drift * Math.sin(turn))),
  );
  expect(Math.min(...heights)).toBeGreaterThan(ground.waterLevel);
  expect(Math.max(...heights)).toBeLessThan(ground.treeline + 0.1);
  expect(near(-125, -60).filter((home) => distance(home, { x: -125, z: -60 }) < 15)).toEqual([]);
});

test('those in sight stay where they are as the player walks and the origin moves', () => {
  const { stage, homes, near } = swarm();
  const before = near(62, 22);
  stage.view.origin.x = 256;
  const after = near(71, 17);
  const inSight = after.filter((home) => distance(home, { x: 62, z: 22 }) < homes.reachMetres);
  expect(inSight.length).toBeGreaterThan(30);
  for (const home of inSight) expect(before.some((old) => distance(old, home) < 1e-3 && old.y === home.y)).toBe(true);
});

test('in play, a new place fills within 40 frames, with the same homes', () => {
  const all = swarm().near(62, 22);
  const { stage, near } = swarm();
  stage.loading.finished = true;
  const filling = Array.from({ length: 40 }, () => near(62, 22));
  expect(filling[0].length).toBeLessThan(all.length / 4);
  expect(filling).toContainEqual(all);
});

test('they come out at night, fewer in rain and none in snow', () => {
  const { stage } = swarm();
  expect(firefliesOut(stage, settings)).toBe(0);
  stage.sky.sun.direction.y = MIDNIGHT;
  expect(firefliesOut(stage, settings)).toBe(1);
  stage.weather.rain = 1;
  expect(firefliesOut(stage, settings)).toBeCloseTo(0.2);
  stage.weather.snowCover = 0.5;
  expect(firefliesOut(stage, settings)).toBe(0);
});

test('when the land is edited under a player who stands still, they leave what is now a lake', () => {
  const { stage, near } = swarm();
  expect(near(62, 22).some(({ x }) => x > 62)).toBe(true);
  stage.ground = {
    ...ground,
    waterAt: (x) => (x > 62 ? { surface: ground.heightAt(x, 0) + 0.5, depth: 0.5, flow: { x: 0, z: 0 } } : null),
  };
  const homes = near(62, 22);
  expect(homes.length).toBeGreaterThan(10);
  expect(homes.filter(({ x, drift }) => x + drift > 62)).toEqual([]);
});
