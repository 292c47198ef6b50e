import { ownScene, shippedScenes } from 'virtual:site';
import type { AppBase, Entity } from 'playcanvas';
import type { Assets } from '../core/assets';
import { quote, suggest } from '../core/nearest-name';
import { openHierarchy } from '../engine/internals/hierarchy';
import { sceneNamed, siteScenes } from '../engine/page/scene-name';
import { type Problem, SceneError } from '../scene/problems';
import { type EntityIds, readScene } from '../scene/read-scene';
import type { SceneSource } from '../scene/scene-chain';
import type { Scene } from '../scene/scene-format';
import { entityWithAssets } from './asset-attributes';
import { KNOWN_SCRIPTS } from './known-scripts';
import { readSceneFile } from './site-scenes';

export const SITE: SceneSource = {
  sceneNames: shippedScenes,
  pathOfNamed: (name) => `scenes/${name}.json`,
  pathFrom(from, relative) {
    const parts = from.split('/').slice(0, -1);
    for (const part of relative.split('/')) {
      if (part === '..') parts.pop();
      else if (part !== '.' && part !== '') parts.push(part);
    }
    return parts.join('/');
  },
  read: readSceneFile,
};

/** The file for a link's `scene`. A name that the build did not know may be a file that was added to the site. */
export function pathOfScene(typed?: string): string {
  const name = sceneNamed(typed);
  return name === ownScene?.name ? ownScene.path : SITE.pathOfNamed(name);
}

/** Fetches and checks a scene, or throws a SceneError. It touches nothing, so a failure leaves a running world whole. */
export async function fetchScene(
  name: string | undefined,
  source = SITE,
): Promise<{ scene: Scene; assets: Assets; ids: EntityIds; warnings: Problem[] }> {
  const { scene, assets, ids, problems, paths } = await readScene(pathOfScene(name), source, KNOWN_SCRIPTS);
  if (scene) return { scene, assets, ids, warnings: problems };
  if (name && paths.length === 0 && !siteScenes().includes(name)) {
    problems[0].cause += ` No scene is called ${quote(name)}. ${suggest(name, siteScenes())}`;
  }
  throw new SceneError(problems);
}

/** Puts a scene's entities into a started app, and starts their scripts. Destroy the result to take them out again. */
export function openScene(app: AppBase, scene: Scene): Entity {
  const entities = Object.entries(scene.entities).map(([id, entity]) => [id, entityWithAssets(app, entity)]);
  return openHierarchy(app, { ...scene, entities: Object.fromEntries(entities) });
}
