import type { Stage } from '../../core/stage';
import { sceneNameOf } from '../../engine/page/scene-name';
import { copyText } from '../../engine/page/sharing';
import type { Card, MenuEntry } from './sim/menu-entries';
import { menuOf } from './sim/menu-model';
import { viewQuery } from './sim/view-link';
import { siteWorlds } from './world-cards';

const LEAVES_VR = 'In a headset, you will need to enter VR again.';

function addressOf(query: string): string {
  return new URL(query, location.href).href;
}

function travel({ launch }: Stage, parameters: Record<string, string>): string {
  const kept = { ...(launch.quality && { quality: launch.quality }), ...(launch.hud === false && { hud: '0' }) };
  location.assign(addressOf(`?${new URLSearchParams({ ...parameters, ...kept })}`));
  return 'On the way…';
}

/** A card for each of the site's scenes. */
export function sceneCards(stage: Stage): MenuEntry {
  const here = sceneNameOf(stage);
  const cards = siteWorlds(here).map(({ scene, ...look }): Card => {
    const current = scene === here;
    const description = `${look.description ?? ''} ${current ? 'You are here.' : LEAVES_VR}`.trim();
    const run = current ? () => menuOf(stage).close() : () => travel(stage, { scene });
    return { kind: 'action', ...look, description, current, run };
  });
  return { kind: 'cards', label: 'Scenes', cards };
}

/** The player's location goes into a link only by the entry that says so. */
export function linkEntries(stage: Stage): MenuEntry[] {
  const located = (): boolean => stage.sky.publicPlace !== null;
  const copy = (withLocation: boolean): Promise<string> =>
    copyText(
      addressOf(viewQuery(stage, sceneNameOf(stage), withLocation)),
      withLocation ? 'The link, with your location,' : 'The link',
    );
  return [
    {
      kind: 'action',
      label: 'Copy a link to this view',
      description: 'The same spot, hour, weather and season. It tells your time zone, but not your location.',
      run: () => copy(false),
    },
    {
      kind: 'action',
      label: 'Copy a link with my location',
      description: 'The very same sky. Whoever has the link can tell where you are, to about 10 km.',
      shown: located,
      run: () => copy(true),
    },
  ];
}

/** Entries for a new seed, and for each world that is saved just now. */
export function worldEntries(stage: Stage): MenuEntry[] {
  const { seeds } = stage;
  const menu = menuOf(stage);
  const scene = sceneNameOf(stage);
  const go = (parameters: Record<string, string>): string => travel(stage, parameters);

  const grown = String(menu.remembered.get(`seeds.${scene}`) ?? '')
    .split(' ')
    .filter((seed) => /^-?\d+$/.test(seed))
    .map(Number);
  const settleIn = (seed: number): string => {
    menu.remember(`seeds.${scene}`, [...new Set([seed, ...grown])].join(' '));
    menu.remember(`seed.${scene}`, seed);
    // A seed in the address would win over a later one in the scene file, so it goes there only if it cannot be saved.
    return go(menu.saves?.saveNow() ? { scene } : { scene, seed: String(seed) });
  };

  const scores = menu.saves?.scores() ?? new Map<number, number>();
  const about = (seed: number | undefined): string => {
    const score = seed === undefined ? undefined : scores.get(seed);
    return score === undefined ? LEAVES_VR : `Your score there is ${score}. ${LEAVES_VR}`;
  };

  return [
    {
      kind: 'action',
      label: 'New world',
      description: `Grows another from a new seed. ${menu.saves ? 'This one is kept. ' : ''}${LEAVES_VR}`,
      shown: () => stage.chunks !== null,
      run: () => settleIn(1 + Math.floor(Math.random() * 999_999)),
    },
    {
      kind: 'action',
      label: 'Back to the first world',
      description: about(seeds.scene),
      shown: () => seeds.scene !== undefined && seeds.scene !== stage.ground.seed,
      run: () => {
        menu.forget(`seed.${scene}`);
        return go({ scene });
      },
    },
    ...[...new Set([...grown, ...scores.keys()])].map(
      (seed): MenuEntry => ({
        kind: 'action',
        label: `Back to world ${seed}`,
        description: about(seed),
        shown: () => seeds.scene !== undefined && seed !== seeds.scene && seed !== stage.ground.seed,
        run: () => settleIn(seed),
      }),
    ),
  ];
}
