import { expect, test } from 'vitest';
import { freshStart } from '../../scripts/features/player/sim/starting-place';
import { groundWith, playerOn } from './support';

const settings = { start: { x: 28, z: -4, heading: 152 } };
const started = (launch) => playerOn(groundWith(), { settings, ...launch });

test('a new player faces the way that the scene says, and so does one who starts over', () => {
  const { stage, player } = started();
  expect(player).toMatchObject({ position: { x: 28, z: -4 }, headingDegrees: 152 });
  expect(freshStart(stage)).toMatchObject({ x: 28, z: -4, headingDegrees: 152 });
});

test('a link’s heading wins, and a link with only a place faces north', () => {
  expect(started({ headingDegrees: 0 }).player.headingDegrees).toBe(0);
  expect(started({ at: { x: 5, z: 5 } }).player.headingDegrees).toBe(0);
});
