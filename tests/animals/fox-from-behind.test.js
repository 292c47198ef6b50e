import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { seededRandom } from '../../scripts/core/math/random';
import { FoxBody, foxAttributes } from '../../scripts/features/animals/sim/fox-body';
import { FoxPose } from '../../scripts/features/animals/sim/fox-pose';
import { JOINT } from '../../scripts/features/animals/sim/fox-skeleton';
import { fox } from '../../scripts/features/animals/sim/models/fox';
import { groundWith, playerOn } from '../player/support';

const { positions } = fox();

/** Half its width, seen from above, between two places along it. */
function widthBetween(from, to) {
  return Math.max(...positions.filter((_, at) => at % 3 === 2 && positions[at - 2] > from && positions[at - 2] < to));
}

test('its outline has haunches, a waist, and a brush that swells from a narrow root', () => {
  expect(widthBetween(-0.22, -0.15)).toBeGreaterThan(1.4 * widthBetween(-0.08, -0.04));
  expect(widthBetween(-0.55, -0.45)).toBeGreaterThan(2 * widthBetween(-0.32, -0.295));
});

test('standing, it holds its brush clear of its hind legs, and is first seen in profile', () => {
  const { stage, play } = playerOn(groundWith());
  stage.requests.boom.active = true;
  const body = new FoxBody(stage, settingsFrom(foxAttributes));
  const pose = new FoxPose(stage, body, seededRandom(1));
  const aside = [];
  play(10, {}, () => {
    stage.seconds += 1 / 60;
    body.advance(1 / 60);
    pose.advance(1 / 60);
    aside.push([JOINT.tailTip, JOINT.nose].map((joint) => Math.abs(pose.joints[joint].z)));
  });
  expect(Math.min(...aside.map(([brush]) => brush))).toBeGreaterThan(0.18);
  expect(aside[30][1]).toBeGreaterThan(0.15);
});
