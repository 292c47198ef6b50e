import { capitalised, type MenuEntry } from '../../game/menu-entries';
import { menuOf } from '../../game/menu-model';
import { viewQuery } from '../../game/view-link';
import type { Stage } from '../../state/stage';
import { copyText } from '../../ui/sharing';
import { sceneNameOf, siteScenes } from '../scene-name';

/** It has only a sky, for measuring against, and no menu to come back by. */
const NOT_A_WORLD = 'minimal';

const WORLDS_LISTED = 4;

/** Entries for the link to this view, for other seeds and for the site's other scenes. */
export function worldEntries(stage: Stage): MenuEntry[] {
  const { launch, seeds } = stage;
  const menu = menuOf(stage);
  const scene = sceneNameOf(stage);
  const addressOf = (query: string): string => new URL(query, location.href).href;
  const go = (parameters: Record<string, string>): string => {
    const kept = { ...(launch.quality && { quality: launch.quality }), ...(launch.hud === false && { hud: '0' }) };
    location.assign(addressOf(`?${new URLSearchParams({ ...parameters, ...kept })}`));
    return 'On the way…';
  };
  const leavesVr = 'In a headset, you will need to enter VR again.';

  const grown = String(menu.remembered.get(`seeds.${scene}`) ?? '')
    .split(' ')
    .filter((seed) => /^\d+$/.test(seed));
  const settleIn = (seed: string): string => {
    menu.remember(`seeds.${scene}`, [seed, ...grown.filter((other) => other !== seed)].join(' '));
    menu.remember(`seed.${scene}`, Number(seed));
    return go({ scene, seed });
  };

  return [
    {
      kind: 'action',
      label: 'Copy a link to this view',
      description: 'The same spot, time, weather and season, with the sky of your part of the world.',
      run: () => copyText(addressOf(viewQuery(stage, scene)), 'The link'),
    },
    {
      kind: 'action',
      label: 'New world',
      description: `Grows another from a new seed. This one is kept. ${leavesVr}`,
      shown: () => stage.chunks !== null,
      run: () => settleIn(String(1 + Math.floor(Math.random() * 999_999))),
    },
    {
      kind: 'action',
      label: 'Back to the first world',
      description: leavesVr,
      shown: () => seeds.scene !== undefined && seeds.scene !== stage.ground.seed,
      run: () => {
        menu.remember(`seed.${scene}`, false);
        return go({ scene });
      },
    },
    ...grown
      .filter((seed) => Number(seed) !== stage.ground.seed)
      .slice(0, WORLDS_LISTED)
      .map(
        (seed): MenuEntry => ({
          kind: 'action',
          label: `Back to world ${seed}`,
          description: leavesVr,
          run: () => settleIn(seed),
        }),
      ),
    ...siteScenes()
      .filter((name) => name !== scene && name !== NOT_A_WORLD)
      .map(
        (name): MenuEntry => ({ kind: 'action', label: `Go to ${capitalised(name)}`, run: () => go({ scene: name }) }),
      ),
  ];
}
