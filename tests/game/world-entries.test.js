import { expect, test } from 'vitest';
import { worldEntries } from '../../scripts/components/menu/world-entries';
import { createStage } from '../../scripts/state/stage';

test.each([
  { linked: undefined, scene: 42, shown: false },
  { linked: 42, scene: 42, shown: false },
  { linked: 7, scene: 42, shown: true },
  { linked: 7, scene: undefined, shown: false },
])('the way back from seed $linked to a scene of seed $scene is shown: $shown', ({ linked, scene, shown }) => {
  const stage = createStage({ seed: linked });
  stage.seeds.scene = scene;
  stage.ground = { ...stage.ground, seed: stage.seeds.chosen ?? scene };
  const back = worldEntries(stage).find(({ label }) => label === 'Back to the first world');
  expect(back.shown()).toBe(shown);
});
