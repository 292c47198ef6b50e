import { afterAll, beforeAll, expect, test } from 'vitest';
import { openGame } from '../support/game.js';
import { lowShareOfTriangles } from '../support/low-tier.js';
import { BUDGET, countsOf, KB, MB } from './budget.js';
import { MOVES, memoryOf, pacedFrames } from './measure.js';
import { atStation, STATIONS } from './stations.js';

let game;
let devtools;
let downloadKb;
let linksAtReady;

beforeAll(async () => {
  game = await openGame({ ...atStation('forest'), headset: true });
  devtools = await game.page.context().newCDPSession(game.page);
  downloadKb = game.downloadBytes() / KB;
  linksAtReady = await game.page.evaluate('meter.links');
  await game.enterVr();
});
afterAll(() => game?.close());

function expectWithinBudget(rows) {
  for (const [row, value] of Object.entries(rows)) {
    expect.soft(value, BUDGET[row].label).toBeLessThanOrEqual(BUDGET[row].limit);
  }
}

test('the download before ready is within budget', () => {
  expect(downloadKb).toBeGreaterThan(100);
  expectWithinBudget({ downloadKb });
});

test.each(Object.entries(STATIONS))('arriving at %s and walking on in VR is within budget', async (_name, station) => {
  await game.page.evaluate(({ at: [x, z], heading, date, weather }) => {
    window.clock.elapsedMs += Math.max(0, Date.parse(date) - Date.now());
    window.script('weatherDriver')?.hold(weather);
    window.stage.requests.placement = { x, z, headingDegrees: heading };
    window.headset.controllers.left.updateAxes('thumbstick', 0, 0);
  }, station);
  const arriving = await game.seconds(10);
  await game.page.evaluate(MOVES.walk);
  const counts = countsOf([...arriving, ...(await pacedFrames(game, 90))]);
  expect(counts.triangles).toBeGreaterThan(10_000);
  expectWithinBudget({
    ...counts,
    lateLinks: (await game.page.evaluate('meter.links')) - linksAtReady,
    ...(await memoryOf(game, devtools)),
  });
  expect(game.errors).toEqual([]);
});

test.each(['forest', 'lake', 'summit'])(
  'at %s, `low` takes at most two thirds of the triangles of `medium`',
  async (name) => {
    await game.page.evaluate(({ at: [x, z], heading }) => {
      window.stage.requests.placement = { x, z, headingDegrees: heading };
      window.headset.controllers.left.updateAxes('thumbstick', 0, 0);
    }, STATIONS[name]);
    await game.seconds(1);
    await game.until(() => stage.chunks.progress === 1, undefined, 600);
    await game.seconds(1);
    expect(await lowShareOfTriangles(game)).toBeLessThanOrEqual(2 / 3);
    // A tier that the player chooses has its own shaders for land and water.
    linksAtReady = await game.page.evaluate('meter.links');
  },
);

test('while winter bares the woods, and once they hide nothing, a walk in them is within budget', async () => {
  await game.page.evaluate(({ at: [x, z], heading }) => {
    window.script('vegetation').season = 'winter';
    window.headset.controllers.left.updateAxes('thumbstick', 0, -1);
    window.stage.requests.placement = { x, z, headingDegrees: heading };
  }, STATIONS.forest);
  const changing = [];
  const bared = () => stage.chunks.horizon.woodsAreBare && stage.chunks.progress === 1;
  while (!(await game.page.evaluate(bared))) {
    changing.push(...(await game.seconds(0.5)));
    expectWithinBudget({ gpuMb: (await game.page.evaluate('meter.gpuBytes()')) / MB });
  }
  expectWithinBudget({
    ...countsOf([...changing, ...(await pacedFrames(game, 90))]),
    lateLinks: (await game.page.evaluate('meter.links')) - linksAtReady,
    ...(await memoryOf(game, devtools)),
  });
  expect(game.errors).toEqual([]);
});
