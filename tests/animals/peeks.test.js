import { expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { seededRandom } from '../../scripts/core/math/random';
import { searchForHidingPlace } from '../../scripts/features/animals/sim/hiding-place';
import { PUPPETS } from '../../scripts/features/animals/sim/models/puppets';
import { Peeks, peekAttributes } from '../../scripts/features/animals/sim/peeks';
import { distance, groundWith, rock, trunk } from '../player/support';
import { stageOn, standAt, woodedGround } from './support';

const DT = 1 / 30;

function peeksIn(ground, written) {
  const stage = stageOn(ground, 0, 0);
  stage.loading.finished = true;
  const peeks = new Peeks(stage, settingsFrom(peekAttributes, written), seededRandom(5));
  /** Returns how long the present phase lasts, up to two minutes. */
  function finishPhase() {
    const { phase } = peeks;
    let seconds = 0;
    for (; peeks.phase === phase && seconds < 120; seconds += DT) {
      const before = peeks.emergence;
      peeks.advance(DT);
      if (Math.abs(peeks.emergence - before) > 0.2) throw new Error(`It jumped while ${phase}.`);
    }
    return seconds;
  }
  return { stage, peeks, finishPhase };
}

const oneTree = () => groundWith({ solids: [trunk(12, 3)] });

test('each of the three comes every 12 to 37 s, watches for 2 to 6 s and goes back', () => {
  const { stage, peeks, finishPhase } = peeksIn(oneTree());
  const seen = new Set();
  for (let visit = 1; visit <= 20; visit++) {
    expect(finishPhase()).toSatisfy((seconds) => seconds >= 12 && seconds < 37.1);
    expect(stage.wildlife.peek).toMatchObject({ count: visit, creature: peeks.creature, position: { x: 12, z: 3 } });
    seen.add(peeks.creature);
    expect(finishPhase()).toBeCloseTo(0.8, 1);
    expect(finishPhase()).toSatisfy((seconds) => seconds >= 2 && seconds < 6.1);
    expect(finishPhase()).toBeCloseTo(0.6, 1);
    expect(peeks.emergence).toBe(0);
  }
  expect(seen.size).toBe(3);
});

test.each([
  ['comes near', (stage) => standAt(stage, 10.5, 3)],
  ['turns creatures off', (stage) => Object.assign(stage.preferences, { creatures: false })],
])('it withdraws at once, and stays away, if the player %s', (_, act) => {
  const { stage, peeks, finishPhase } = peeksIn(oneTree());
  finishPhase();
  finishPhase();
  act(stage);
  expect(finishPhase()).toBe(DT);
  expect(peeks.phase).toBe('withdrawing');
  finishPhase();
  finishPhase();
  expect(stage.wildlife.peek.count).toBe(1);
});

test.each([
  ['the attribute is off', oneTree(), { peeking: false }],
  ['no creature is listed', oneTree(), { creatures: [] }],
  ['the only tree is behind the player', groundWith({ solids: [trunk(-12, 3)] })],
  ['there is only a rock', groundWith({ solids: [rock(12, 3, 1, 2)] })],
  ['the tree is beyond a ridge', { ...oneTree(), heightAt: (x) => (Math.abs(x - 6) < 2 ? 3 : 0) }],
  ['the tree stands in water', { ...oneTree(), shoreLevel: 1 }],
])('nothing comes when %s', (_, ground, written) => {
  const { stage, finishPhase } = peeksIn(ground, written);
  finishPhase();
  expect(stage.wildlife.peek.count).toBe(0);
});

test('in a wood the chosen trunk is 5 to 30 m away and in view, on a narrow screen too', () => {
  const stage = stageOn(woodedGround());
  const { eye, forward } = stage.view;
  let found = 0;
  for (let turn = 0; turn < 40; turn++) {
    standAt(stage, 40 + turn, 22, turn * 47);
    stage.view.tanHalfWidth = turn % 2 ? 0.36 : 1.2;
    const search = searchForHidingPlace(stage.ground, stage.view, [5, 30]);
    let step = search.next();
    while (!step.done) step = search.next();
    const place = step.value;
    if (!place) continue;
    found++;
    const range = distance(place, eye);
    expect(range).toSatisfy((metres) => metres >= 5 && metres <= 30);
    const ahead = ((place.x - eye.x) * forward.x + (place.z - eye.z) * forward.z) / range;
    expect(Math.tan(Math.acos(ahead))).toSatisfy((tangent) => tangent >= 0 && tangent < stage.view.tanHalfWidth);
  }
  expect(found).toBeGreaterThan(25);
});

test('a trunk that the player turns away from during the search is passed over', () => {
  const found = [0, 180].map((heading) => {
    const stage = stageOn(oneTree(), 0, 0);
    const search = searchForHidingPlace(stage.ground, stage.view, [5, 30]);
    expect([search.next().done, search.next().done]).toEqual([false, false]);
    standAt(stage, 0, 0, heading);
    return search.next().value;
  });
  expect(found).toEqual([expect.objectContaining({ x: 12, z: 3 }), null]);
});

test.each(Object.keys(PUPPETS))('the %s stands on the ground and has under 2,500 triangles', (name) => {
  const shells = PUPPETS[name]().parts.flatMap((part) => part.shells);
  expect(shells.reduce((sum, { indices }) => sum + indices.length / 3, 0)).toBeLessThan(2500);
  const lowest = Math.min(...shells.flatMap(({ spots }) => spots.map(({ position }) => position[1])));
  expect(lowest).toSatisfy((y) => y <= 0 && y > -0.07);
});
