import { ownScene } from 'virtual:site';
import worlds from '../../../assets/data/worlds.json';
import { siteScenes } from '../../engine/page/scene-name';
import { type Card, capitalised } from './sim/menu-entries';

/** It has only a sky, for measuring against, and no menu to come back by. */
const NOT_A_WORLD = 'minimal';

type World = Pick<Card, 'label' | 'description' | 'picture'> & { scene: string };

/** The site's worlds, the user's own first. One of theirs may have the name of one of ours, but not its looks. */
export function siteWorlds(current: string): World[] {
  const isOurs = (scene: string): boolean => scene !== ownScene?.name || ownScene.path === `scenes/${scene}.json`;
  const scenes = [...new Set([current, ...siteScenes()])].filter((scene) => scene !== NOT_A_WORLD);
  const shipped = worlds.filter(({ scene }) => scenes.includes(scene) && isOurs(scene));
  const others = scenes.filter((name) => !shipped.some(({ scene }) => scene === name));
  return [
    ...others.map((scene) => ({ scene, label: capitalised(scene.replace(/[-_]+/g, ' ')) })),
    ...shipped.map(({ scene, name, about }) => ({
      scene,
      label: name,
      description: about,
      picture: `worlds/${scene}.webp`,
    })),
  ];
}
