import { expect, test } from 'vitest';
import { readLink } from '../../scripts/app/links/read-link';
import { createStage } from '../../scripts/core/stage';
import { viewQuery } from '../../scripts/features/menu/sim/view-link';
import { worldEntries } from '../../scripts/features/menu/world-entries';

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

test.each(['winter', 'auto'])('a link to the view reads back whole, with the season at %s', (season) => {
  const stage = Object.assign(createStage({}), { season });
  Object.assign(stage.player.position, { x: 12.5, z: -40 });
  expect(readLink(viewQuery(stage, 'hills'), 0)).toMatchObject({
    options: { scene: 'hills', at: { x: 12.5, z: -40 }, season },
    notices: [],
  });
});
