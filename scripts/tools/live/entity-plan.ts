import { isSame } from '../../scene/edit-scene';
import type { Path } from '../../scene/merge';
import type { Scene, SceneEntity, SceneScript } from '../../scene/scene-format';

/** An entity's scripts in their order. One whose component is switched off counts as switched off itself. */
export function scriptsOf(entity: SceneEntity | undefined): Map<string, SceneScript> {
  const { order = [], scripts = {}, enabled = true } = entity?.components.script ?? {};
  return new Map(order.map((name) => [name, { ...scripts[name], enabled: enabled && scripts[name].enabled }]));
}

/** Ids from `id` down, in the order that their scripts run. By default, the whole scene. */
export function subtree({ entities }: Scene, id?: string): string[] {
  const walk = (one: string): string[] => [one, ...entities[one].children.flatMap(walk)];
  return walk(id ?? (Object.keys(entities).find((one) => entities[one].parent === null) as string));
}

export const scriptPath = (id: string, name: string): Path => ['entities', id, 'components', 'script', 'scripts', name];

/** The way to the attributes of the first script of this name. */
export function attributesPath(scene: Scene, script: string): Path | undefined {
  const id = subtree(scene).find((one) => scriptsOf(scene.entities[one]).has(script));
  return id === undefined ? undefined : [...scriptPath(id, script), 'attributes'];
}

/** The cameras and all that carries them. A headset's session ends with its camera, so these change in place. */
export function cameraCarriers(scene: Scene): string[] {
  const carriers = new Set<string>();
  for (const camera of subtree(scene).filter((id) => scene.entities[id].components.camera)) {
    for (let id: string | null = camera; id !== null; id = scene.entities[id].parent) carriers.add(id);
  }
  return [...carriers];
}

function shapeOf({ children: _, components, ...entity }: SceneEntity): unknown {
  return { ...entity, components: { ...components, script: undefined } };
}

function rigOf(scene: Scene): unknown {
  return cameraCarriers(scene).map((id) => {
    const { parent, enabled, components } = scene.entities[id];
    return [id, parent, enabled, Boolean(components.camera)];
  });
}

/**
 * The entities of `before` that can stay. The rest go, and those that `after` has are made anew: any whose own data
 * has changed, or that `isSpent` picks, with all under them.
 */
export function survivors(before: Scene, after: Scene, isSpent: (id: string) => boolean): Set<string> {
  const kept = new Set<string>();
  if (!isSame(rigOf(before), rigOf(after))) return kept;
  const carriers = cameraCarriers(after);
  for (const id of subtree(after)) {
    const entity = after.entities[id];
    const unchanged = (): boolean =>
      Object.hasOwn(before.entities, id) && isSame(shapeOf(before.entities[id]), shapeOf(entity)) && !isSpent(id);
    if (carriers.includes(id) || (kept.has(entity.parent as string) && unchanged())) kept.add(id);
  }
  return kept;
}
