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

/** Starts the scripts that have not started. The engine would also put every ESM script's attributes back as they began. */
export function startNewScripts(app: AppBase): void {
  const putBack = (app.root.findComponents('script') as ScriptComponent[]).flatMap((component) => {
    const given = (component as unknown as { _attributeDataMap: Map<string, object> })._attributeDataMap;
    const started = [...given].filter(
      ([name]) => (component.get(name) as { _initialized?: boolean } | null)?._initialized,
    );
    for (const [name] of started) given.delete(name);
    return started.map(
      ([name, data]) =>
        () =>
          given.set(name, data),
    );
  });
  for (const phase of ['initialize', 'postInitialize']) app.systems.fire(phase, app.root);
  for (const step of putBack) step();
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
