import { loseContext } from '../support/upsets.js';
import { memoryOf, pacedFrames, withGame } from './measure.js';
import { atStation } from './stations.js';

/** What must stay flat, and by how much each may differ from its most in the first kilometres. */
export const FLAT_WITHIN = { gpuMb: 4, heapMb: 4, entities: 0, audioNodes: 100 };

const WEATHERS = ['rainy', 'sunny', 'snowy', 'cloudy', 'foggy'];

/** The nodes that a collection could not free. */
async function audioNodesOf(devtools) {
  const objectGroup = 'audio nodes';
  const { result } = await devtools.send('Runtime.evaluate', { expression: 'AudioNode.prototype', objectGroup });
  const { objects } = await devtools.send('Runtime.queryObjects', { prototypeObjectId: result.objectId, objectGroup });
  await devtools.send('Runtime.releaseObjectGroup', { objectGroup });
  return Number(objects.description.match(/\d+/)[0]);
}

/** Runs in the page. */
async function travelOneKilometre({ x, z, weather }) {
  window.script('weatherDriver')?.hold(weather);
  for (let metres = 0.5; metres <= 1000; metres += 0.5) {
    window.stage.requests.placement = { x: x + metres, z };
    await window.clock.run(1);
  }
}

async function leaveVrAndLoseContext(game) {
  await game.page.evaluate(() => void window.forest.app.xr.end());
  await game.until(() => !window.forest.state().inVr);
  await game.page.evaluate(loseContext);
  await game.frames(10);
}

/**
 * Carries the player north in VR, 30 m a second, and reports what is held after each kilometre. Each has another
 * weather, and between two of them the player leaves VR, the context is lost, and they enter again.
 */
export function measureEndurance(station, query, kilometres, report) {
  return withGame({ ...atStation(station, query), headset: true }, async (game, devtools) => {
    const start = (await game.state()).position;
    const marks = [];
    while (marks.length < kilometres) {
      const x = start.x + marks.length * 1000;
      await game.enterVr();
      await game.page.evaluate(travelOneKilometre, {
        x,
        z: start.z,
        weather: WEATHERS[marks.length % WEATHERS.length],
      });
      await pacedFrames(game, 240);
      if ((await game.state()).position.x < x + 900)
        throw new Error('The player did not move: has the scene a playerController?');
      marks.push({
        ...(await memoryOf(game, devtools)),
        entities: await game.page.evaluate('forest.app.root.find(() => true).length'),
        audioNodes: await audioNodesOf(devtools),
      });
      report(marks.length, marks.at(-1));
      await leaveVrAndLoseContext(game);
    }
    return marks;
  });
}
