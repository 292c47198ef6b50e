import { countsOf } from '../bench/budget.js';

/** Stands still in VR, and compares the worst frame of `low` with that of `medium`, which is left in use. */
export async function lowShareOfTriangles(game) {
  async function trianglesOn(tier) {
    await game.page.evaluate((name) => {
      window.headset.controllers.left.updateAxes('thumbstick', 0, 0);
      window.script('qualityGovernor').choose(name);
    }, tier);
    await game.seconds(0.5);
    return countsOf(await game.frames(10)).triangles;
  }
  return (await trianglesOn('low')) / (await trianglesOn('medium'));
}
