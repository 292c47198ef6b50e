import { cellRandom } from '../../scripts/core/math/random';
import { createStage } from '../../scripts/core/stage';
import { forestGround } from '../player/support';

export const NOON = 0.8;
export const MIDNIGHT = -0.5;

/** The land of seed 42, with a tree in each 6 m square between the shore and the treeline. */
export function woodedGround() {
  const ground = { ...forestGround(), shoreLevel: -2.8, treeline: 16 };
  ground.visitSolids = (x, z, reach, visit) => {
    for (let column = Math.floor((x - reach) / 6); column * 6 < x + reach; column++) {
      for (let row = Math.floor((z - reach) / 6); row * 6 < z + reach; row++) {
        const luck = (salt) => cellRandom(column, row, salt);
        const tree = { x: (column + luck(1)) * 6, z: (row + luck(2)) * 6, radius: 0.1 + 0.25 * luck(3), kind: 'trunk' };
        const y = ground.heightAt(tree.x, tree.z);
        if (y < ground.shoreLevel || y > ground.treeline || Math.hypot(tree.x - x, tree.z - z) > reach) continue;
        visit({ ...tree, top: y + 8 + 10 * luck(4) });
      }
    }
  };
  return ground;
}

export function standAt(stage, x, z, headingDegrees = 0) {
  const heading = (headingDegrees * Math.PI) / 180;
  Object.assign(stage.view.eye, { x, y: Math.max(stage.ground.heightAt(x, z), stage.ground.waterLevel) + 1.6, z });
  Object.assign(stage.view.forward, { x: Math.cos(heading), y: 0, z: Math.sin(heading) });
}

export function stageOn(ground, x = 62, z = 22) {
  const stage = createStage();
  stage.ground = ground;
  standAt(stage, x, z);
  return stage;
}
