import { type Assets, NO_ASSETS } from '../core/assets';
import { unmetIn } from './applies';
import { FileChecker } from './check-file';
import { hasCamera, refuseSecondCopies, runDeclaredChecks } from './cross-checks';
import { type Links, linkEntities } from './hierarchy';
import { idleValues } from './idle-values';
import { LIMITS } from './limits';
import { checkMarked } from './marked-rules';
import { merge, type Refuse } from './merge';
import { useFiles } from './named-files';
import { warnOfOrder } from './order-warnings';
import { type Precedence, precedenceOf } from './precedence';
import { type Problem, Problems } from './problems';
import { REPLACEABLE_SCRIPTS } from './replaceable';
import { type Data, filled, type KnownScripts, type Rule } from './rules';
import { putInOrder } from './run-order';
import { locate, readChain, type SceneSource } from './scene-chain';
import { type Scene, type SceneEntity, sceneFormat } from './scene-format';
import { siteAssets } from './site-assets';
import { useAssets } from './use-assets';
import { useHeightmap } from './use-heightmap';

export interface EntityIds {
  /** Those that come from the files that the scene extends. */
  inherited: string[];
  /** All that any file has used, if only to remove it. A new entity with such an id would not be new. */
  taken: string[];
}

export interface SceneReading {
  /** Missing if any problem is an error. */
  scene?: Scene;
  assets: Assets;
  ids: EntityIds;
  problems: Problem[];
  /** The files that were read, the one asked for first. */
  paths: string[];
  /** Scripts that the files name and nothing declares. */
  unknownScripts: string[];
}

/** Fills in what the engine's parser needs and a person may leave out. */
function complete(format: Rule, merged: Data, removed: Set<string>, precedence: Precedence, refuse: Refuse): Scene {
  const written = (merged.entities ?? {}) as Record<string, Links>;
  const tree = linkEntities(written, removed, refuse);
  const kept = [...tree.keys()].map((id) => [id, Object.hasOwn(written, id) ? written[id] : {}]);
  const { version, name, entities } = filled(format, { ...merged, entities: Object.fromEntries(kept) }) as Scene;
  for (const [id, links] of tree) {
    entities[id] = { ...entities[id], name: entities[id].name ?? id, resource_id: id, ...links };
  }
  putInOrder(entities, written, precedence);
  return { version, ...(name !== undefined && { name }), entities };
}

/**
 * Reads the scene at `path` with all that it extends, and finds everything that is wrong with it. It keeps nothing
 * between calls, and does not throw for anything that a file can hold.
 */
export async function readScene(path: string, source: SceneSource, scripts: KnownScripts): Promise<SceneReading> {
  const problems = new Problems();
  const format = sceneFormat([...scripts.shipped, ...scripts.own]);
  const { files, paths, whole } = await readChain(path, source, problems);
  const unknownScripts: string[] = [];
  const replaced = REPLACEABLE_SCRIPTS.filter((name) => scripts.own.some(({ sceneName }) => sceneName === name));
  const shippedPaths = replaced.length > 0 ? source.sceneNames.map((name) => source.pathOfNamed(name)) : [];
  const checkers = files.map(
    (file, index) => new FileChecker(file, problems, shippedPaths.includes(paths[index]) ? replaced : []),
  );
  const contents = files.map((file, index) => {
    const checker = checkers[index];
    const content = file.root && checker.read(file.root, format, 'The scene');
    for (const name of checker.unknownScripts) unknownScripts.push(name);
    return content as Data;
  });
  let assets = NO_ASSETS;
  const ids: EntityIds = { inherited: [], taken: contents.flatMap((content) => Object.keys(content?.entities ?? {})) };
  const finish = (scene?: Scene): SceneReading => ({
    scene: problems.errors === 0 ? scene : undefined,
    assets,
    ids,
    problems: problems.list(),
    paths: files.map(({ name }) => name),
    unknownScripts,
  });
  if (!whole) return finish();

  // Finding a place takes a search, which is wasted on a problem past the end of the list.
  const refuseFrom =
    (first: number): Refuse =>
    (at, cause, severity) => {
      const place = locate(files.slice(first), problems.errors < LIMITS.problems ? at : []);
      if (severity === 'warning') problems.warn(place, cause);
      else problems.error(place, cause);
    };
  const refuse = refuseFrom(0);
  const removed = new Set<string>();
  let inherited: Data = {};
  let merged: Data = {};
  /** What each file comes to with those that it extends. */
  const layers: Data[] = [];
  for (let index = files.length - 1; index >= 0; index--) {
    inherited = merged;
    merged = merge(format, inherited, contents[index], index < files.length - 1, [], refuseFrom(index)) as Data;
    layers[index] = merged;
    for (const [id, entity] of Object.entries(contents[index].entities ?? {})) if (entity === null) removed.add(id);
  }
  ids.inherited = Object.keys(inherited.entities ?? {});
  const count = Object.keys(merged.entities ?? {}).length;
  if (count > LIMITS.entities) {
    refuse(['entities'], `The scene has ${count} entities, more than the limit of ${LIMITS.entities}.`);
    return finish();
  }

  const assetSource = source.assetsFor?.(files.map(({ name }) => name)) ?? siteAssets(source.read);
  assets = {
    ...(await useAssets(merged, contents, assetSource, refuse)),
    heightmap: await useHeightmap(merged, contents, assetSource, refuse),
    files: await useFiles(merged, format, scripts.own, assetSource, refuse),
  };
  const precedence = precedenceOf([...scripts.shipped, ...scripts.own]);
  const scene = complete(format, merged, removed, precedence, refuse);
  warnOfOrder(scene, scripts, precedence, refuse);
  runDeclaredChecks(format, scene, [], refuse);
  assetSource.review?.(merged, scene.entities, assets, refuse);
  checkMarked(scene, scripts.own, refuse);
  const before = inherited.entities as Record<string, Partial<SceneEntity>> | undefined;
  const isInherited = (id: string, name: string): boolean => Boolean(before?.[id]?.components?.script?.scripts?.[name]);
  refuseSecondCopies(
    scene,
    scripts.shipped.flatMap(({ sceneName, several }) => (several ? [] : [sceneName])),
    isInherited,
    refuse,
  );
  if (problems.errors === 0 && !hasCamera(scene)) {
    refuse(
      ['entities'],
      'The scene has no enabled camera. Add one, or start from a scene that has: "extends": "forest".',
    );
  }
  if (problems.errors === 0) assetSource.reviewLand?.(merged, assets, refuse);
  for (let index = 0; index < files.length && problems.errors === 0; index++) {
    const idleIn = (one: Scene) => idleValues(format, contents[index], unmetIn(one, scripts), checkers[index].exported);
    let idle = idleIn(scene);
    // What a scene switches off in one that it extends is no mistake in that one.
    if (index > 0 && idle.length > 0) {
      const alone = idleIn(complete(format, layers[index], removed, precedence, () => {}));
      idle = idle.filter(({ path }) => alone.some((other) => other.path.join() === path.join()));
    }
    for (const { path, cause } of idle) refuseFrom(index)(path, cause, 'warning');
  }
  return finish(scene);
}
