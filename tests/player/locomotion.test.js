import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { distance, forestGround, groundWith, playerOn, rock, trunk } from './support';

const AHEAD = { forward: 1 };
const SUMMIT = { at: { x: -125, z: -60 }, headingDegrees: 30 };
const SEEDED = { seed: 1, numRuns: 60 };
const between = (low, high) => fc.noBias(fc.integer({ min: low * 100, max: high * 100 })).map((value) => value / 100);

describe.each([30, 72, 90, 120])('at %i frames a second', (rate) => {
  test('a walk and a sprint cover their distance, in steps to match', () => {
    const { play, player } = playerOn(groundWith(), { rate });
    expect(play(10, AHEAD)).toBeCloseTo(30, 6);
    expect(player).toMatchObject({ steps: 22, gait: 'walking', surface: 'grass' });
    expect(play(3, { forward: 1, sprint: true })).toBeCloseTo(21, 6);
    expect(player).toMatchObject({ steps: 38, gait: 'sprinting', sprinting: true });
  });

  test('a jump rises 0.8 m and lands once', () => {
    const { play, player } = playerOn(groundWith(), { rate });
    let peak = 0;
    play(1 / rate, { jump: true });
    play(2, {}, ({ floorY }) => {
      peak = Math.max(peak, floorY);
    });
    expect(peak).toBeCloseTo(0.816, 2);
    expect(player).toMatchObject({ landings: 1, landingSpeed: expect.closeTo(4, 0), floorY: expect.closeTo(0, 5) });
  });

  test.each([
    ['a ski run off the snow', forestGround(), SUMMIT],
    ['a swim across the lake', forestGround(), { headingDegrees: 90 }],
    ['a walk between trunks', groundWith({ solids: [trunk(2, 0.2), trunk(5, -0.9), rock(7, 0.6, 0.7, 1)] }), {}],
  ])('%s ends in the same place', (_name, ground, launch) => {
    const [here, there] = [rate, 240].map((frames) => {
      const { play, player } = playerOn(ground, { ...launch, rate: frames });
      play(6, AHEAD);
      play(8);
      play(3, { strafe: 1 });
      return player;
    });
    expect(distance(here.position, there.position)).toBeLessThan(0.1);
    expect(Math.abs(here.floorY - there.floorY)).toBeLessThan(0.05);
  });
});

describe('on foot', () => {
  test('each step is counted at the bottom of a bob', () => {
    const { play } = playerOn(groundWith(), { rate: 120 });
    const heights = new Map();
    play(1, AHEAD);
    play(3, AHEAD, ({ steps, eyeHeight }) => heights.has(steps) || heights.set(steps, eyeHeight));
    expect(heights.size).toBeGreaterThan(5);
    for (const height of [...heights.values()].slice(1)) expect(height).toBeCloseTo(1.6 - 0.025, 3);
  });

  test('a trunk is slid round, and pushing straight at one takes no steps', () => {
    const glancing = playerOn(groundWith({ solids: [trunk(2, 0.1)] }));
    glancing.play(2, AHEAD);
    expect(glancing.position.x).toBeGreaterThan(4);
    const square = playerOn(groundWith({ solids: [trunk(2, 0)] }));
    square.play(1, AHEAD);
    const { steps } = square.player;
    square.play(2, { forward: 1, sprint: true });
    expect(square.player).toMatchObject({ steps, gait: 'standing', sprinting: false });
  });

  test('nobody ends a frame inside a trunk, wherever they start and however slow the frames', () => {
    const trunks = fc.array(fc.tuple(between(-2, 2), between(-2, 2), between(0.05, 0.8)), {
      minLength: 6,
      maxLength: 14,
    });
    const holds = (places, headingDegrees, rate) => {
      const solids = places.map((place) => trunk(...place));
      const { play } = playerOn(groundWith({ solids }), { at: { x: 0, z: 0 }, headingDegrees, rate });
      play(2, { forward: 1, sprint: true, turnDegrees: 200 / rate }, ({ position }) => {
        expect(solids.filter((solid) => distance(solid, position) < solid.radius + 0.249)).toEqual([]);
      });
    };
    fc.assert(fc.property(trunks, between(0, 360), fc.constantFrom(10, 60), holds), SEEDED);
  });

  test('a fence of thin trunks holds at ten frames a second', () => {
    const solids = Array.from({ length: 41 }, (_, i) => trunk(3, (i - 20.3) * 0.3, 0.05));
    const { play, position } = playerOn(groundWith({ solids }), { rate: 10 });
    play(3, { forward: 1, sprint: true });
    expect(position.x).toBeLessThan(3);
  });

  test('a trunk that streams in around the player pushes them out', () => {
    const solids = [];
    const { play, position, stage } = playerOn(groundWith({ solids }));
    stage.loading.finished = false;
    solids.push(trunk(0, 0));
    expect(play(0.1)).toBeCloseTo(0.65, 3);
    expect(position.y).toBe(0);
  });

  test('a low rock is stepped onto; a tall one blocks, is jumped onto and is fallen off', () => {
    const { play, player, position } = playerOn(groundWith({ solids: [rock(1.5, 0, 0.5, 0.3), rock(6, 0, 1, 1)] }));
    play(0.5, AHEAD);
    expect(player).toMatchObject({ position: { y: 0.3 }, surface: 'rock', gait: 'walking' });
    play(2, AHEAD);
    expect(position).toMatchObject({ x: expect.closeTo(4.75), y: 0 });
    play(0.5, { forward: 1, jump: true });
    play(1);
    expect(player.floorY).toBeCloseTo(1);
    const { landings } = player;
    play(2, AHEAD);
    expect(player).toMatchObject({ position: { y: 0 }, landings: landings + 1 });
  });

  test('it is the same 1,000 km out', () => {
    const [home, away] = [0, 1e6].map((offset) => {
      const heightAt = (x) => Math.sin((x - offset) / 3);
      const ground = groundWith({ heightAt, solids: [trunk(offset + 3, offset + 0.2)] });
      const { play, player } = playerOn(ground, { at: { x: offset, z: offset } });
      play(3, AHEAD);
      return [player.position.x - offset, player.position.z - offset, player.floorY];
    });
    expect(away).toEqual(home.map((value) => expect.closeTo(value, 5)));
  });
});

describe('cliffs', () => {
  const terrace = (width) => groundWith({ heightAt: (x) => 4 * Math.min(1, Math.max(0, (x - 2) / width)) });
  const settings = { steepestSlope: 50 };

  test.each([2, 0.01])('one that is %f m wide cannot be climbed at any angle, even by jumping', (width) => {
    const holds = (headingDegrees, jump) => {
      const { play, position } = playerOn(terrace(width), { settings, headingDegrees });
      play(8, { forward: 1, sprint: true, jump });
      expect(position.y).toBeLessThan(1.5);
    };
    fc.assert(fc.property(between(-89, 89), fc.boolean(), holds), SEEDED);
  });

  test.each([
    { rise: 0.5, snowline: 1000, surface: 'grass' },
    { rise: 0.9, snowline: 1000, surface: 'rock' },
    { rise: 0.9, snowline: -100, surface: 'snow' },
    { rise: 1.2, snowline: -100, surface: 'rock' },
  ])('land that rises $rise in 1 is $surface underfoot, as it is drawn', ({ rise, snowline, surface }) => {
    expect(playerOn(groundWith({ heightAt: (x) => rise * x, snowline })).player.surface).toBe(surface);
  });

  test('one is slid along, and fallen from', () => {
    const below = playerOn(terrace(1), { settings, headingDegrees: 45 });
    below.play(4, AHEAD);
    expect(below.position.z).toBeGreaterThan(8);
    const above = playerOn(terrace(0.2), { settings, at: { x: 3, z: 0 }, headingDegrees: 180 });
    above.play(2, AHEAD);
    expect(above.player).toMatchObject({ landings: 1, landingSpeed: expect.closeTo(8.8, 0), position: { y: 0 } });
  });

  test('the forest has none: straight lines over its steepest slopes never stall or leave the ground', () => {
    const holds = (seed, headingDegrees) => {
      const { play } = playerOn(
        { ...forestGround(seed), snowline: 1000 },
        { at: { x: 0, z: 0 }, headingDegrees, rate: 10 },
      );
      const gaits = new Set();
      play(25, { forward: 1, sprint: true }, ({ gait }) => gaits.add(gait));
      expect([...gaits].filter((gait) => gait !== 'sprinting' && gait !== 'swimming')).toEqual([]);
    };
    fc.assert(fc.property(fc.nat(1000), between(0, 360), holds), SEEDED);
  });
});

describe('in water', () => {
  const lake = (depth) => groundWith({ waterLevel: depth });
  const at = { x: 0, z: 0 };

  test('wading is slower than walking and faster than swimming', () => {
    const { play, player } = playerOn(lake(0.6), { at });
    expect(play(1, AHEAD)).toBeCloseTo(2.4);
    expect(player).toMatchObject({ gait: 'walking', surface: 'water', position: { y: 0.6 }, floorY: 0 });
  });

  test('a swimmer floats and strokes, and can neither sprint nor jump', () => {
    const { play, player } = playerOn(lake(5), { at });
    const metres = play(5, { forward: 1, sprint: true, jump: true }, ({ floorY, eyeHeight }) => {
      expect(Math.abs(floorY + eyeHeight - 5.45)).toBeLessThan(0.0251);
    });
    expect(metres).toBeCloseTo(9);
    expect(player).toMatchObject({ gait: 'swimming', sprinting: false, strokes: 3, steps: 0 });
  });

  test.each([0.9, 1.6, 2])('eyes %f m high stay out of the water all the way across the lake', (height) => {
    const { play, stage } = playerOn(forestGround(), { headingDegrees: 90 });
    stage.tracking.active = true;
    stage.tracking.head.position.y = height;
    play(25, AHEAD, ({ floorY }) => expect(floorY + height).toBeGreaterThan(-3.5 + 0.3));
    expect(stage.player.strokes).toBeGreaterThan(0);
  });
});

describe('on snow', () => {
  const slope = (fall, solids) => groundWith({ snowline: -1e6, waterLevel: -1e7, heightAt: (x) => -fall * x, solids });

  test('nobody slides while loading, before they first move, or after being placed', () => {
    const { play, stage } = playerOn(slope(0.5));
    stage.loading.finished = false;
    expect(play(1, AHEAD)).toBe(0);
    stage.loading.finished = true;
    expect(play(1, { turnDegrees: 6 })).toBe(0);
    play(0.1, AHEAD);
    expect(play(2)).toBeGreaterThan(2);
    stage.requests.placement = { x: 50, z: 0 };
    play(0.1);
    expect(play(1)).toBe(0);
  });

  test('momentum carries on the flat, and a push against it brakes', () => {
    const { play } = playerOn(slope(0));
    play(3, AHEAD);
    expect(play(1)).toBeGreaterThan(2);
    expect(play(0.5, { forward: -1 })).toBeLessThan(0.3);
  });

  test('speed builds downhill to 10 m/s and no more, pushing or not', () => {
    const { play, player } = playerOn(slope(1.5));
    play(15, AHEAD);
    expect(player).toMatchObject({ gait: 'skiing', speed: expect.closeTo(10, 3) });
    expect(play(1)).toBeCloseTo(10, 3);
  });

  test("pushing takes steps at a walk's rate with no bob, and coasting takes none", () => {
    const { play, player } = playerOn(slope(1));
    play(3, AHEAD);
    const { steps } = player;
    play(5, AHEAD, ({ bob }) => expect(Math.abs(bob)).toBe(0));
    play(5);
    expect(player.steps - steps).toBe(11);
  });

  test('the steepest snow can still be climbed', () => {
    const { play, position } = playerOn(slope(-2.5));
    play(5, AHEAD);
    expect(position.x).toBeGreaterThan(3);
  });

  test('a slide dies within a metre or so of the snowline', () => {
    const { play, player } = playerOn({ ...slope(1), snowline: -60 });
    play(0.1, AHEAD);
    play(20);
    expect(player).toMatchObject({ gait: 'standing', position: { x: expect.closeTo(61, 0) } });
  });

  test('a crash into a rock takes the momentum', () => {
    const solids = [rock(12, 0, 1, 5)];
    const { play } = playerOn(slope(0, solids));
    play(6, AHEAD);
    solids.length = 0;
    expect(play(1)).toBeLessThan(0.05);
  });
});

describe('the start', () => {
  test('is the origin where that is dry, and `at` even in a lake', () => {
    expect(playerOn(forestGround()).position).toEqual({ x: 0, y: expect.closeTo(-1.5748, 3), z: 0 });
    expect(playerOn(forestGround(), { at: { x: 0, z: 20 } }).position).toEqual({ x: 0, y: -3.5, z: 20 });
  });

  test('is not in a river', () => {
    const { position } = playerOn(
      groundWith({ waterAt: (x) => (Math.abs(x) < 4 ? { surface: 0.5, depth: 0.5, flow: { x: 0, z: 0 } } : null) }),
    );
    expect(Math.abs(position.x)).toBeGreaterThanOrEqual(4);
  });

  test('is the nearest dry, free ground where the origin is not', () => {
    expect(forestGround(99).heightAt(0, 0)).toBeLessThan(-3.5);
    // The nearest bank is steep.
    expect(playerOn(forestGround(99)).player).toMatchObject({ surface: 'rock', gait: 'standing' });
    const shore = groundWith({ waterLevel: 0, heightAt: (_x, z) => (z < -10 ? 1 : -1), solids: [trunk(0, -10.2)] });
    const { position } = playerOn(shore);
    expect(position.y).toBe(1);
    expect(distance(position, { x: 0, z: -10.2 })).toBeGreaterThan(0.85);
    expect(distance(position, { x: 0, z: 0 })).toBeLessThan(10.5);
  });
});

test('a placement sets the heading, and stands on a tall rock only if given its height', () => {
  const { play, stage, player } = playerOn(groundWith({ solids: [rock(10, 0, 1, 2)] }));
  stage.requests.placement = { x: 10.2, z: 0, headingDegrees: -90 };
  play(1 / 60);
  expect(player).toMatchObject({ position: { x: expect.closeTo(11.25), y: 0 }, headingDegrees: 270, speed: 0 });
  stage.requests.placement = { x: 10.2, z: 0, y: 2 };
  play(1 / 60);
  expect(player).toMatchObject({ position: { x: 10.2, y: 2 }, floorY: 2, headingDegrees: 270, placements: 2 });
});

test('the press that closes a menu is no jump, but the next one is', () => {
  const { stage, play, player } = playerOn(groundWith());
  stage.requests.holdStill = true;
  play(0.1, { jump: true });
  stage.requests.holdStill = false;
  play(0.2, { jump: true });
  expect(player.gait).toBe('standing');
  play(0.1);
  play(0.1, { jump: true });
  expect(player.gait).toBe('airborne');
});
