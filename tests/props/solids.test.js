import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { TeleportAim, teleportAttributes } from '../../scripts/features/player/sim/teleport-aim';
import { playerOn } from '../player/support.js';
import { box, building, groundOf, ROOM } from './support.js';

const between = (min, max) =>
  fc.integer({ min: Math.round(min * 100), max: Math.round(max * 100) }).map((n) => n / 100);
const radians = (degrees) => (degrees * Math.PI) / 180;
/** Along and across something that is turned by `degrees` about Y. */
const within = (degrees, { x, z }) => {
  const [cos, sin] = [Math.cos(radians(degrees)), Math.sin(radians(degrees))];
  return [x * cos - z * sin, x * sin + z * cos];
};
const triple = (min, max) => fc.tuple(between(min, max), between(min, max), between(min, max));
/** Furniture at any angle, which leaves the middle of the room free. */
const clutter = fc.array(
  fc
    .tuple(between(0, 6.25), between(2.2, 4), between(0, 2), triple(0.25, 2), triple(-90, 90))
    .map(([angle, away, y, size, turn]) => [[away * Math.cos(angle), y, away * Math.sin(angle)], size, turn]),
  { minLength: 4, maxLength: 12 },
);

function aimIn(ground, start, [x, y, z], eye) {
  const aim = new TeleportAim(settingsFrom(teleportAttributes));
  const length = Math.hypot(x, y, z) || 1;
  Object.assign(aim.start, start);
  aim.trace(ground, { x: x / length, y: y / length, z: z / length }, false, eye);
  return aim;
}

describe.each([
  ['shapes', false],
  ['a model', true],
])('a building of %s', (_, model) => {
  test('holds a player in, however it is furnished and they run and jump, at any frame rate', () => {
    const legs = fc.array(fc.tuple(between(0, 360), fc.boolean()), { minLength: 4, maxLength: 6 });
    const property = (degrees, things, rate, sprintSpeed, slope, moves) => {
      const ground = groundOf(building([...ROOM, ...things], { degrees, model }), { heightAt: (x) => slope * x });
      const { player, play } = playerOn(ground, { rate, at: { x: 0, z: 0 }, settings: { sprintSpeed } });
      let [farthest, headroom] = [0, Infinity];
      for (const [heading, jump] of moves) {
        player.headingDegrees = heading;
        play(1, { forward: 1, sprint: true, jump }, ({ position }) => {
          farthest = Math.max(farthest, ...within(degrees, position).map(Math.abs));
          headroom = Math.min(headroom, 2.4 - position.y);
        });
      }
      expect(farthest).toBeLessThan(3.77);
      expect(headroom).toBeGreaterThan(1.78);
    };
    const all = [between(0, 360), clutter, fc.constantFrom(1, 10, 72), fc.constantFrom(7, 60), between(0, 0.1), legs];
    fc.assert(fc.property(...all, property), { seed: 11, numRuns: 40 });
  });

  test('has walls that are slid along at an even pace, over their seams', () => {
    const property = (degrees) => {
      const wall = Array.from({ length: 12 }, (_, at) => [
        [at, 1, 0.5],
        [1, 2, 0.2],
      ]);
      const ground = groundOf(building(wall, { degrees, model }));
      const { play } = playerOn(ground, { at: { x: 0, z: 0 }, headingDegrees: 30 - degrees });
      play(0.5, { forward: 1 });
      play(3, { forward: 1 }, ({ speed }) => expect(speed).toBeCloseTo(3 * Math.cos(radians(30)), 1));
    };
    fc.assert(fc.property(between(0, 360), property), { seed: 2, numRuns: 8 });
  });

  const DOORWAY = [
    [
      [2, 1.2, -2.45],
      [0.2, 2.4, 4],
    ],
    [
      [2, 1.2, 2.45],
      [0.2, 2.4, 4],
    ],
    [
      [2, 2.2, 0],
      [0.2, 0.4, 1],
    ],
  ];
  const UPSTAIRS = [
    [
      [10, 2.7, 0],
      [4, 0.2, 4],
    ],
    [
      [12, 2.5, 0],
      [0.2, 5, 4],
    ],
  ];
  test.each([
    [
      'stairs',
      Array.from({ length: 14 }, (_, at) => [
        [4.64 + 0.25 * at, 0.2 * at + 0.17, 0],
        [0.25, 0.06, 1],
      ]),
    ],
    [
      'a ramp',
      [
        [
          [6, 1.35, 0],
          [Math.hypot(4, 2.8), 0.1, 1],
          [0, 0, 35],
        ],
      ],
    ],
  ])('is entered by its door, and climbed by %s, up and down', (_, way) => {
    for (const [degrees, rate, segments] of [
      [0, 72, 1],
      [37, 5, 1],
      [200, 30, 14],
    ]) {
      const ground = groundOf(building([...DOORWAY, ...way, ...UPSTAIRS], { degrees, model, segments }));
      const { play, player, position } = playerOn(ground, { rate, at: { x: 0, z: 0 }, headingDegrees: -degrees });
      play(5, { forward: 1 });
      expect([within(degrees, position)[0], position.y]).toEqual([expect.closeTo(11.65, 0), expect.closeTo(2.8, 1)]);
      play(4, { forward: -1 });
      expect([within(degrees, position)[0] < 1, position.y, player.landings]).toEqual([true, 0, 0]);
    }
  });

  test('stops a jump at its ceiling', () => {
    const { play } = playerOn(groundOf(building(ROOM, { model })), { at: { x: 0, z: 0 } });
    let highest = 0;
    play(2, { jump: true }, ({ floorY }) => {
      highest = Math.max(highest, floorY);
    });
    expect(highest).toBeCloseTo(0.6, 1);
  });

  test('keeps teleports inside, and ends them where the player can stand', () => {
    const property = (degrees, things, direction) => {
      const ground = groundOf(building([...ROOM, ...things], { degrees, model }));
      const { allowed, landing } = aimIn(ground, { x: 0, y: 1.2, z: 0 }, direction);
      fc.pre(allowed);
      expect(Math.max(...within(degrees, landing).map(Math.abs))).toBeLessThan(3.77);
      expect(landing.y).toBeLessThan(0.61);
      const { stage, play, position } = playerOn(ground, { at: { x: 0, z: 0 } });
      stage.requests.placement = { ...landing };
      play(0.1);
      expect(Math.hypot(position.x - landing.x, position.z - landing.z)).toBeLessThan(0.05);
    };
    fc.assert(fc.property(between(0, 360), clutter, triple(-1, 1), property), {
      seed: 4,
      numRuns: 300,
    });
  });

  test('can be teleported about upstairs, but not left by a hand through its wall', () => {
    const ground = groundOf(building([...UPSTAIRS, ...ROOM], { model }));
    expect(aimIn(ground, { x: 9, y: 4, z: 0 }, [1, 0, 0])).toMatchObject({
      allowed: true,
      landing: { y: expect.closeTo(2.8) },
    });
    expect(aimIn(ground, { x: 0, y: 1.2, z: 4.2 }, [0, 0, 1], { x: 0, y: 1.6, z: 3.7 }).allowed).toBe(false);
  });

  test('puts beside it a player whom a link has put inside a block', () => {
    const { position } = playerOn(
      groundOf(
        building(
          [
            [
              [0, 2, 0],
              [5, 5, 5],
            ],
          ],
          { model },
        ),
      ),
      { at: { x: 0.3, z: 0.2 } },
    );
    expect(Math.max(Math.abs(position.x), Math.abs(position.z))).toBeGreaterThan(2.7);
  });
});

test('a round platform is walked under, and a swimmer does not pass under a low jetty', () => {
  const under = playerOn(groundOf([box([4, 2.2, 0], [3, 0.2, 3], undefined, 'cylinder')]));
  expect(under.play(3, { forward: 1 })).toBeCloseTo(9);
  const swimmer = playerOn(groundOf([box([4, 3.8, 0], [2, 0.1, 9])], { waterLevel: 3 }), { at: { x: 0, z: 0 } });
  expect(swimmer.play(4, { forward: 1 })).toBeCloseTo(2.75, 1);
});
