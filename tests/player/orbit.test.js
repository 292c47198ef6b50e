import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { Orbit, orbitAttributes } from '../../scripts/features/player/sim/orbit';
import { freshStart } from '../../scripts/features/player/sim/starting-place';
import { forestGround, groundWith, playerOn } from './support';

function orbitOn(ground, rate = 60) {
  const { stage, player, play } = playerOn(ground, { rate, at: { x: 0, z: 0 } });
  const orbit = new Orbit(stage, settingsFrom(orbitAttributes));
  const run = (seconds, intents, watch = () => {}) =>
    play(seconds, intents, () => {
      orbit.advance(1 / rate);
      watch();
    });
  return { stage, player, run, boom: stage.requests.boom };
}

test('it zooms between 4 and 22 m, and swings no higher than 66°', () => {
  const { boom, run } = orbitOn(groundWith());
  const length = () => Math.hypot(boom.back, boom.up - 1.7);
  run(2, { zoom: 0.1 });
  expect(length()).toBeCloseTo(22);
  run(2, { zoom: -0.1, pitchDegrees: -2 });
  expect(length()).toBeCloseTo(4);
  expect(boom.pitchDegrees).toBeCloseTo(-66);
});

test('it keeps 0.8 m above hills and lakes', () => {
  const ground = forestGround();
  const { boom, player, run } = orbitOn(ground);
  let least = Infinity;
  run(40, { forward: 1, sprint: true, turnDegrees: 0.15, pitchDegrees: 1, zoom: 0.002 }, () => {
    const heading = (player.headingDegrees * Math.PI) / 180;
    const x = player.position.x - boom.back * Math.cos(heading);
    const z = player.position.z - boom.back * Math.sin(heading);
    least = Math.min(least, player.floorY + boom.up - Math.max(ground.heightAt(x, z), ground.waterLevel));
  });
  expect(least).toBeCloseTo(0.8);
});

test('it swings behind a player who crosses the view, unless it is being turned or they come towards it', () => {
  const headingAfter = (intents, rate) => {
    const { player, run } = orbitOn(groundWith(), rate);
    run(1.5, intents);
    return player.headingDegrees;
  };
  expect(headingAfter({ strafe: 1 })).toBeGreaterThan(60);
  expect(Math.abs(headingAfter({ strafe: 1 }, 30) - headingAfter({ strafe: 1 }, 120))).toBeLessThan(3);
  expect(headingAfter({ strafe: 1, pitchDegrees: 0.01 })).toBe(0);
  expect(headingAfter({ forward: -1 })).toBe(0);
});

test('starting over looks down as a new game does, and level where there is no orbit', () => {
  const { stage, player, run } = orbitOn(groundWith());
  const atFirst = player.pitchDegrees;
  run(0.5, { pitchDegrees: -1 });
  stage.requests.placement = freshStart(stage);
  run(0.1);
  expect(player.pitchDegrees).toBe(atFirst);
  expect(freshStart(playerOn(groundWith()).stage).pitchDegrees).toBe(0);
});
