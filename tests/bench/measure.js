import { openGame } from '../browser/support/game.js';
import { countsOf, KB, MB } from './budget.js';
import { atStation } from './stations.js';
import { readLedger, stolenPercent } from './stolen-time.js';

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

/** A machine's speed drifts by a third within a minute, so the game and minimal.json take turns, each with it to itself. */
function framesBesideMinimal(game, options, move, count) {
  return withGame({ ...options, query: { ...options.query, scene: 'minimal' } }, async (minimal) => {
    await startMoving(minimal, move);
    const [frames, baseline] = [[], []];
    const ledger = readLedger();
    while (frames.length < count) {
      const turn = Math.min(TURN_FRAMES, count - frames.length);
      frames.push(...(await pacedFrames(game, turn)));
      await game.page.evaluate('holdAudio(true)');
      baseline.push(...(await pacedFrames(minimal, turn)));
      await game.page.evaluate('holdAudio(false)');
    }
    return { frames, baseline, stolen: stolenPercent(ledger, readLedger()) };
  });
}

/** Moves through a station in the emulated Quest, at the display's pace and with draws dropped. */
export function measureMoving(station, query, move, frameCount) {
  const options = { ...atStation(station, query), headset: true, fades: true };
  return withGame(options, async (game, devtools) => {
    const readySeconds = await game.page.evaluate('performance.now() / 1000');
    const downloadKb = game.downloadBytes() / KB;
    const linksAtReady = await game.page.evaluate('meter.links');
    const before = await game.state();
    const first = await startMoving(game, move);
    const { frames, baseline, stolen } = await framesBesideMinimal(game, options, move, frameCount);
    const after = await game.state();
    return {
      ...countsOf([...first, ...frames]),
      times: frames.map(({ cpuMs }) => cpuMs),
      minimalTimes: baseline.map(({ cpuMs }) => cpuMs),
      garbageKb: await garbageKb(game, devtools),
      lateLinks: (await game.page.evaluate('meter.links')) - linksAtReady,
      downloadKb,
      ...(await memoryOf(game, devtools)),
      readySeconds,
      stolen,
      metres: Math.hypot(after.position.x - before.position.x, after.position.z - before.position.z),
      hours: Math.abs(Date.parse(after.time) - Date.parse(before.time)) / 3_600_000,
    };
  });
}

/** How long the software rasteriser takes over a desktop frame, which stands in for the cost of filling pixels. */
export function measureRaster(station, query) {
  return withGame({ ...atStation(station, query), pictures: true, size: [1280, 720] }, async (game) => {
    const times = [];
    // The first frame compiles the rasteriser's own code.
    await game.picture();
    while (times.length < 5) times.push((await game.picture()).rasterMs);
    // Every frame is the same work, so whatever else the machine does can only add to the time.
    return { rasterMs: Math.min(...times) };
  });
}
