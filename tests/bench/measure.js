import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { openGame } from '../support/game.js';
import { countsOf, KB, MB } from './budget.js';
import { atStation } from './stations.js';

/** Each runs in the page, and holds the emulated controllers so. */
export const MOVES = {
  walk: "headset.controllers.left.updateAxes('thumbstick', 0, -1)",
  sprint: `headset.controllers.left.updateAxes('thumbstick', 0, -1);
    headset.controllers.left.updateButtonValue('squeeze', 1)`,
  scrub: `headset.controllers.right.updateButtonValue('squeeze', 1);
    headset.controllers.right.updateAxes('thumbstick', 0, -1)`,
  teleport: `let frame = 0;
    forest.app.on('frameend', () => headset.controllers.right.updateAxes('thumbstick', 0, ++frame % 60 < 30 ? -1 : 0))`,
};

const WARM_UP_FRAMES = 120;
const GARBAGE_FRAMES = 240;
const TURN_FRAMES = 100;

export const pacedFrames = ({ page }, count) => page.evaluate((frames) => window.clock.runPaced(frames), count);

/** Bytes allocated by the site's own code. The harness and the emulator have no address. */
function allocatedBytes({ callFrame, selfSize, children }, owner = '') {
  const url = callFrame.url || owner;
  return children.reduce((sum, child) => sum + allocatedBytes(child, url), url.startsWith('http') ? selfSize : 0);
}

async function garbageKb(game, devtools) {
  await devtools.send('HeapProfiler.startSampling', {
    samplingInterval: 4096,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await pacedFrames(game, GARBAGE_FRAMES);
  const { profile } = await devtools.send('HeapProfiler.stopSampling');
  return allocatedBytes(profile.head) / GARBAGE_FRAMES / KB;
}

/** The heap is the page's, with its typed arrays. A worker's is its own. */
export async function memoryOf({ page }, devtools) {
  await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0 } = await devtools.send('Runtime.getHeapUsage');
  return { gpuMb: (await page.evaluate('meter.gpuBytes()')) / MB, heapMb: (usedSize + backingStorageSize) / MB };
}

export async function withGame(options, use) {
  const game = await openGame(options);
  try {
    const result = await use(game, await game.page.context().newCDPSession(game.page));
    if (game.errors.length > 0) throw new Error(`The page reported errors:\n${game.errors.join('\n')}`);
    return result;
  } finally {
    await game.close();
  }
}

async function startMoving(game, move) {
  await game.enterVr();
  await game.page.evaluate(MOVES[move]);
  return pacedFrames(game, WARM_UP_FRAMES);
}

const secondsSinceOpening = ({ page }) => page.evaluate('performance.now() / 1000');
const holdAudio = ({ page }, hold) => page.evaluate((held) => window.holdAudio(held), hold);

/** The first page that a browser opens is a second slower than the rest. */
export function warmUpBrowser(station, query) {
  return withGame(atStation(station, query), () => {});
}

/** A machine's speed drifts by a third within a minute, so two builds take turns, each with it to itself. */
async function framesInTurn(games, count) {
  const frames = games.map(() => []);
  while (frames[0].length < count) {
    const turn = Math.min(TURN_FRAMES, count - frames[0].length);
    for (const [at, game] of games.entries()) {
      for (const other of games) await holdAudio(other, other !== game);
      frames[at].push(...(await pacedFrames(game, turn)));
    }
  }
  await holdAudio(games[0], false);
  return frames;
}

/** Returns `game`'s frames, and the times of the earlier site if there is one. Its forest stands in for a newer scene. */
async function framesBeside(game, options, { move, frames: count, earlierSite }) {
  if (!earlierSite) return { frames: (await framesInTurn([game], count))[0] };
  const scene = existsSync(join(earlierSite, `scenes/${options.query.scene}.json`)) ? options.query.scene : 'forest';
  if (scene !== options.query.scene)
    console.error(`The earlier commit has no ${options.query.scene}, so its forest is timed.`);
  await holdAudio(game, true);
  return withGame({ ...options, folder: earlierSite, query: { ...options.query, scene } }, async (earlier) => {
    const readySeconds = await secondsSinceOpening(earlier);
    await startMoving(earlier, move);
    const [frames, earlierFrames] = await framesInTurn([game, earlier], count);
    return { frames, earlier: { frames: earlierFrames, readySeconds } };
  });
}

/** Moves through a station in the emulated Quest, at the display's pace and with draws dropped. */
export function measureMoving(station, query, plan) {
  const options = { ...atStation(station, query), headset: true, fades: true };
  return withGame(options, async (game, devtools) => {
    const readySeconds = await secondsSinceOpening(game);
    const downloadKb = game.downloadBytes() / KB;
    const linksAtReady = await game.page.evaluate('meter.links');
    const before = await game.state();
    const first = await startMoving(game, plan.move);
    const { frames, earlier } = await framesBeside(game, options, plan);
    const after = await game.state();
    const counts = {
      ...countsOf([...first, ...frames]),
      garbageKb: await garbageKb(game, devtools),
      lateLinks: (await game.page.evaluate('meter.links')) - linksAtReady,
      downloadKb,
      ...(await memoryOf(game, devtools)),
      metres: Math.hypot(after.position.x - before.position.x, after.position.z - before.position.z),
      hours: Math.abs(Date.parse(after.time) - Date.parse(before.time)) / 3_600_000,
    };
    return { counts, timed: { frames, readySeconds }, earlier };
  });
}
