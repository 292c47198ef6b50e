import type { AppBase, Entity, ScriptComponent } from 'playcanvas';

/** The resource handler that `openHierarchy` needs. */
export { HierarchyHandler } from 'playcanvas';

/** Makes a scene's entities under the root of a started app, and starts their scripts. */
export function openHierarchy(app: AppBase, scene: object): Entity {
  const root = app.loader.open('hierarchy', scene) as Entity;
  app.root.addChild(root);
  for (const phase of ['initialize', 'postInitialize', 'postPostInitialize']) app.systems.fire(phase, root);
  return root;
}

export function entityWithId(app: AppBase, id: string): Entity | undefined {
  return app.getEntityFromIndex(id) ?? undefined;
}

/** The engine runs script components in the order that they were made, and has no call to change that. */
export function runInOrder(app: AppBase, components: readonly ScriptComponent[]): void {
  const turns = components.map((component) => component._executionOrder).sort((a, b) => a - b);
  for (const [index, component] of components.entries()) component._executionOrder = turns[index];
  app.systems.script?._components.sort();
  app.systems.script?._enabledComponents.sort();
}
