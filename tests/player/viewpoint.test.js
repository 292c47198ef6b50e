import { expect, test } from 'vitest';
import { createStage } from '../../scripts/core/stage';
import { freshStart } from '../../scripts/features/player/sim';
import { StreamedGround } from '../../scripts/features/terrain/streaming/streamed-ground';
import { Habitat, placeWoodland, squareArea } from '../../scripts/features/vegetation/sim';
import { isInSight, isOnScreen, recipeOf, viewFrom, WRITTEN } from '../terrain/support.js';

function startIn(recipe) {
  const stage = Object.assign(createStage(), recipe);
  stage.ground = new StreamedGround(recipe.land, stage);
  Object.assign(stage.player.home, WRITTEN.highlands.playerController.start);
  return { ground: stage.ground, start: freshStart(stage) };
}

test.each([42, 1, 314_159, 999_999])(
  'with seed %i, the highlands start in sight of a river, woods and a peak',
  (seed) => {
    const recipe = recipeOf('highlands', { seed });
    const { ground, start } = startIn(recipe);
    const eye = { x: start.x, y: ground.heightAt(start.x, start.z) + 1.6, z: start.z };
    const view = viewFrom(eye, start.headingDegrees, start.pitchDegrees, 0.7, 0.6);
    const isSeen = (spot) => isOnScreen(view, spot) && isInSight((x, z) => ground.heightAt(x, z, 32), eye, spot);
    const fan = (metres) =>
      [-0.5, -0.25, 0, 0.25, 0.5].map((right) => {
        const [x, z] = ['x', 'z'].map((axis) => eye[axis] + metres * (view.forward[axis] + right * view.right[axis]));
        return { x, y: ground.heightAt(x, z, metres / 40) + metres / 200, z };
      });

    expect(ground.waterAt(eye.x, eye.z)).toBeNull();
    const water = [8, 12, 18, 26, 40, 60].flatMap(fan).filter(({ x, z }) => ground.waterAt(x, z));
    expect(water.length).toBeGreaterThan(5);
    let trees = 0;
    placeWoodland(new Habitat(recipe), squareArea(eye.x, eye.z, 0, 240), (tree) => {
      trees += Number(isOnScreen(view, tree));
    });
    expect(trees).toBeGreaterThan(40);
    const slopes = Array.from({ length: 18 }, (_, ring) => fan(600 + 200 * ring)).flat();
    expect(slopes.filter(({ y }) => y > recipe.land.levels.alpine).some(isSeen)).toBe(true);
  },
);

test('with no river to look at, the start stays where the scene put it', () => {
  const { start } = startIn(recipeOf('highlands', { inlandWater: { riverWidth: 0 } }));
  expect(start).toMatchObject({ x: 0, z: 0 });
});
