import { describe, expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { seededRandom } from '../../scripts/core/math/random';
import { FoxBody, foxAttributes } from '../../scripts/features/animals/sim/fox-body';
import { FoxPose } from '../../scripts/features/animals/sim/fox-pose';
import { BONES, JOINT, legJoint, PAW, REST_JOINTS } from '../../scripts/features/animals/sim/fox-skeleton';
import { fox } from '../../scripts/features/animals/sim/models/fox';
import { distance, groundWith, playerOn, trunk } from '../player/support';

const HILLS = groundWith({ heightAt: (x, z) => 3 * Math.sin(x / 7) + 2 * Math.cos(z / 5) });
/** Seconds, and what is asked for: a stroll, a walk, a run, a swerve, a reversal and a stop. */
const ROMP = [
  [1, {}],
  [2, { forward: 0.25 }],
  [2, { forward: 1 }],
  [2, { forward: 1, sprint: true }],
  [1, { strafe: 1, sprint: true, turnDegrees: 1 }],
  [1, { strafe: -1 }],
  [2, {}],
];

function foxOn(ground, { played = true, rate = 60, at = { x: 0, z: 0 } } = {}) {
  const { stage, play, player } = playerOn(ground, { rate, at, settings: { walkSpeed: 4.2, sprintSpeed: 10 } });
  stage.requests.boom.active = played;
  const body = new FoxBody(stage, settingsFrom(foxAttributes));
  const pose = new FoxPose(stage, body, seededRandom(1));
  const inWorld = (joint) => {
    const { x, y, z } = pose.joints[joint];
    const [north, east] = [Math.cos(body.heading) * body.scale, Math.sin(body.heading) * body.scale];
    const { position } = body;
    return {
      x: position.x + x * north - z * east,
      y: position.y + y * body.scale,
      z: position.z + x * east + z * north,
    };
  };
  const run = (seconds, intents, watch = () => {}) =>
    play(seconds, intents, () => {
      body.advance(1 / rate);
      pose.advance(1 / rate);
      watch();
    });
  return { stage, player, body, pose, inWorld, run };
}

describe('as the player', () => {
  test.each([30, 60, 120])('a paw on the ground never slides or sinks, at %i frames a second', (rate) => {
    const { body, inWorld, run } = foxOn(HILLS, { rate, at: { x: 100_000, z: 0 } });
    const last = [];
    const heldFrames = { survey: 0, walk: 0, run: 0 };
    for (const [seconds, intents] of ROMP) {
      run(seconds, intents, () => {
        for (let leg = 0; leg < 4; leg++) {
          const paw = inWorld(legJoint(leg, PAW));
          const sole = paw.y - REST_JOINTS[legJoint(leg, PAW)][1] * body.scale - HILLS.heightAt(paw.x, paw.z);
          expect(sole).toBeGreaterThan(-1e-6);
          const down = sole < 1e-6;
          if (down && last[leg]) {
            expect(distance(paw, last[leg])).toBeLessThan(1e-6);
            heldFrames[body.gait]++;
          }
          last[leg] = down && paw;
        }
      });
    }
    expect(heldFrames.walk).toBeGreaterThan(3 * rate);
    expect(heldFrames.run).toBeGreaterThan(0.2 * rate);
  });

  test('its legs keep their length and stay on its body, and no change of gait jolts it', () => {
    const { pose, run } = foxOn(HILLS);
    const between = (a, b) => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
    const atRest = structuredClone(pose.joints);
    let before;
    const worst = { stretch: 0, gap: 0, jolt: 0 };
    for (const [seconds, intents] of ROMP) {
      run(seconds, intents, () => {
        const { joints } = pose;
        for (const { from, to } of BONES.slice(-16)) {
          const stretch = between(joints[from], joints[to]) / between(atRest[from], atRest[to]);
          worst.stretch = Math.max(worst.stretch, Math.abs(stretch - 1));
        }
        for (let leg = 0; leg < 4; leg++) {
          const socket = joints[leg < 2 ? JOINT.shoulders : JOINT.hips];
          worst.gap = Math.max(worst.gap, between(joints[legJoint(leg, 0)], socket));
        }
        for (const joint of before ? [JOINT.hips, JOINT.shoulders, JOINT.poll] : []) {
          worst.jolt = Math.max(worst.jolt, between(joints[joint], before[joint]));
        }
        before = structuredClone(joints);
      });
    }
    expect(worst.stretch).toBeLessThan(0.02);
    expect(worst.gap).toBeLessThan(0.15);
    expect(worst.jolt).toBeLessThan(0.04);
  });

  test('it surveys, walks and runs, faces the way that it goes, and comes to rest on all fours', () => {
    const { body, pose, player, run } = foxOn(groundWith());
    run(1, { strafe: 1 });
    expect(body.gait).toBe('walk');
    expect(body.heading).toBeCloseTo(Math.PI / 2);
    run(1, { strafe: 1, sprint: true });
    expect(body.gait).toBe('run');
    run(2, {});
    expect(body.gait).toBe('survey');
    expect(distance(body.position, player.position)).toBeLessThan(0.01);
    expect(pose.feet.paws.every(({ planted }) => planted)).toBe(true);
  });

  test.each([0.5, -0.5])('its back follows a slope of %f', (rise) => {
    const { inWorld, run } = foxOn(groundWith({ heightAt: (x) => rise * x }));
    run(1, {});
    const [front, back] = [inWorld(JOINT.shoulders), inWorld(JOINT.hips)];
    expect(Math.abs((front.y - back.y) / (front.x - back.x) - rise)).toBeLessThan(0.15);
  });

  test('it leaves the ground in a jump, and swims with its head out of the water', () => {
    const { inWorld, run } = foxOn(groundWith({ waterLevel: -1, heightAt: (x) => -Math.max(0, x - 2) }));
    run(0.3, { jump: true });
    for (let leg = 0; leg < 4; leg++) expect(inWorld(legJoint(leg, PAW)).y).toBeGreaterThan(0.4);
    run(5, { forward: 1 });
    expect(inWorld(legJoint(0, PAW)).y).toBeLessThan(-1.3);
    expect(inWorld(JOINT.nose).y).toBeGreaterThan(-1);
  });
});

describe('as a companion', () => {
  test('it trots ahead of a walker, round trunks and never under their feet', () => {
    const solids = Array.from({ length: 12 }, (_, tree) => trunk(8 + 5 * tree, 1.4 + 0.3 * (tree % 5), 0.3));
    const { body, player, run } = foxOn(groundWith({ solids }), { played: false });
    for (const [seconds, forward] of [
      [14, 1],
      [6, -1],
    ]) {
      run(seconds, { forward }, () => {
        expect(distance(body.position, player.position)).toSatisfy((metres) => metres > 0.5 && metres < 9);
        expect(Math.min(...solids.map((tree) => distance(tree, body.position)))).toBeGreaterThan(0.3);
      });
      expect((body.position.x - player.position.x) * forward).toBeGreaterThan(0.5);
    }
  });

  test('it stays put while the player looks about, and finds them after a teleport', () => {
    const { stage, body, player, run } = foxOn(HILLS, { played: false });
    run(1, {});
    const waiting = { ...body.position };
    run(3, { turnDegrees: 2 });
    expect(distance(body.position, waiting)).toBeLessThan(0.01);
    for (const x of [15, 5000]) {
      stage.requests.placement = { x, z: 0 };
      run(6, {});
      expect(distance(body.position, player.position)).toBeLessThan(4);
      expect(body.gait).toBe('survey');
    }
  });
});

test('every vertex is wholly carried by bones that exist', () => {
  const { indices, boneIndices, boneWeights } = fox();
  expect(indices.length / 3).toBeLessThan(2500);
  expect(new Set(boneIndices)).toEqual(new Set(BONES.keys()));
  for (let at = 0; at < boneWeights.length; at += 4) {
    expect(boneWeights.slice(at, at + 4).reduce((sum, weight) => sum + weight)).toBeCloseTo(1);
  }
});
