import { type AppBase, Entity, type ScriptComponent, ScriptType } from 'playcanvas';
import { entityWithAssets, withAssets } from '../../app/asset-attributes';
import { KNOWN_SCRIPTS } from '../../app/known-scripts';
import { Component } from '../../core/component';
import { entityWithId, runInOrder, startNewScripts } from '../../engine/internals/hierarchy';
import { isSame } from '../../scene/edit-scene';
import type { Data } from '../../scene/rules';
import type { Scene, SceneEntity, SceneScript } from '../../scene/scene-format';
import { cameraCarriers, scriptsOf, subtree, survivors } from './entity-plan';

/** Picks scripts that must start afresh though the scene says of them what it said before. */
export type Staleness = (name: string, script: ScriptType) => boolean;

function changedNames(before: Data = {}, after: Data = {}): string[] {
  return Object.keys({ ...before, ...after }).filter((name) => !isSame(before[name], after[name]));
}

function leavesOf(value: unknown): unknown[] {
  return value && typeof value === 'object' ? Object.values(value).flatMap(leavesOf) : [value];
}

/** A plain ScriptType may have a `follows` of its own, and otherwise is judged as a component is. */
function follows(script: ScriptType, attribute: string): boolean {
  // The engine gives an ESM script its attributes only as it starts.
  if (!(script instanceof ScriptType)) return false;
  return ((script as Partial<Pick<Component, 'follows'>>).follows ?? Component.prototype.follows).call(
    script,
    attribute,
  );
}

/** Turns the entities and scripts that are playing into those of another scene, and disturbs as few as it can. */
export class RunningScene {
  constructor(
    private readonly app: AppBase,
    public scene: Scene,
  ) {}

  apply(next: Scene, isStale: Staleness = () => false): void {
    const before = this.scene;
    this.scene = next;
    const mustRestart = (id: string, name: string): boolean => {
      const script = this.entity(id)?.script?.get(name) as ScriptType | null | undefined;
      const [was, is] = [before, next].map(({ entities }) => scriptsOf(entities[id]).get(name));
      if (!script || !was || !is || was.enabled !== is.enabled || isStale(name, script)) return true;
      return changedNames(was.attributes, is.attributes).some((attribute) => !follows(script, attribute));
    };
    // A user's script may have moved its entity or hung things on it, so it starts again on a fresh one if it can.
    const isShipped = (name: string): boolean => KNOWN_SCRIPTS.shipped.some(({ sceneName }) => sceneName === name);
    const namesOn = (id: string): string[] => [...scriptsOf(before.entities[id]).keys()];
    const isSpent = (id: string): boolean =>
      !this.entity(id) ||
      (namesOn(id).some((name) => mustRestart(id, name)) && !subtree(before, id).flatMap(namesOn).some(isShipped));
    const kept = survivors(before, next, isSpent);

    const gone = subtree(before).filter((id) => !kept.has(id));
    for (const id of gone.toReversed()) this.entity(id)?.destroy();
    for (const id of cameraCarriers(next)) if (kept.has(id)) this.reshape(id, before.entities[id], next.entities[id]);
    for (const id of subtree(next)) {
      if (!kept.has(id)) {
        this.create(next.entities[id]);
        continue;
      }
      const pointsAtGone = (name: string): boolean =>
        !isShipped(name) &&
        leavesOf(scriptsOf(next.entities[id]).get(name)?.attributes).some((value) => gone.includes(value as string));
      this.updateScripts(id, before.entities[id], (name) => mustRestart(id, name) || pointsAtGone(name));
    }
    this.restoreOrder();
    startNewScripts(this.app);
  }

  private entity(id: string): Entity | undefined {
    return entityWithId(this.app, id);
  }

  private create(data: SceneEntity): void {
    const entities = { [data.resource_id]: { ...entityWithAssets(this.app, data), parent: null, children: [] } };
    const parent = data.parent === null ? this.app.root : this.entity(data.parent);
    parent?.addChild(this.app.loader.open('hierarchy', { entities }) as Entity);
  }

  private reshape(id: string, was: SceneEntity, is: SceneEntity): void {
    const entity = this.entity(id) as Entity;
    if (was.name !== is.name) entity.name = is.name;
    if (!isSame(was.position, is.position)) entity.setLocalPosition(...is.position);
    if (!isSame(was.rotation, is.rotation)) entity.setLocalEulerAngles(...is.rotation);
    if (!isSame(was.scale, is.scale)) entity.setLocalScale(...is.scale);
    entity.tags.remove(was.tags ?? []);
    entity.tags.add(is.tags ?? []);
    for (const type of changedNames(was.components, is.components)) {
      const data = (is.components as Record<string, Data | undefined>)[type];
      if (type === 'camera') this.refocus(entity, changedNames(was.components.camera, data), data);
      if (type === 'camera' || type === 'script') continue;
      if (type in was.components) entity.removeComponent(type as 'render');
      if (data) entity.addComponent(type as 'render', data);
    }
  }

  /** A spare camera turns the file's values into the engine's, and knows the default of any that was taken out. */
  private refocus(entity: Entity, names: string[], data: Data | undefined): void {
    const spare = new Entity('spare', this.app);
    const values = spare.addComponent('camera', data) as unknown as Data;
    for (const name of names) (entity.camera as unknown as Data)[name] = values[name];
    spare.destroy();
  }

  private updateScripts(id: string, was: SceneEntity, mustRestart: (name: string) => boolean): void {
    const entity = this.entity(id) as Entity;
    const [before, after] = [scriptsOf(was), scriptsOf(this.scene.entities[id])];
    for (const name of before.keys()) if (mustRestart(name)) entity.script?.destroy(name);
    if (after.size === 0) return;
    const component = entity.script ?? (entity.addComponent('script') as ScriptComponent);
    const reordered = !isSame([...before.keys()], [...after.keys()]);
    for (const [ind, [name, { enabled, attributes }]] of [...after].entries()) {
      const script = component.get(name) as ScriptType | null;
      if (script) this.setAttributes(name, script, before.get(name), attributes);
      else
        component.create(name, { enabled, attributes: withAssets(this.app, name, attributes), ind, preloading: true });
      if (reordered) component.move(name, ind);
    }
    if (was.components.script?.enabled === false)
      component.enabled = [...after.values()].some(({ enabled }) => enabled);
  }

  private setAttributes(sceneName: string, script: ScriptType, was: SceneScript | undefined, attributes: Data): void {
    const declared = (script.constructor as typeof ScriptType).attributes;
    const values = withAssets(this.app, sceneName, attributes);
    for (const name of changedNames(was?.attributes, attributes)) {
      (script as unknown as Data)[name] = values[name] ?? (declared.get(name) as Data | null)?.default;
    }
  }

  private restoreOrder(): void {
    const components = subtree(this.scene).flatMap((id) => this.entity(id)?.script ?? []);
    runInOrder(this.app, components);
  }
}
