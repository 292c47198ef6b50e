import type { AppBase, Component, ComponentSystem, Entity } from 'playcanvas';

type Data = Record<string, unknown>;

/** Adds a system to an app that has been made already. */
export function addSystemTo(app: AppBase, system: ComponentSystem): void {
  app.systems.add(system);
}

/** Has `create` make each of a system's components, whether a scene, `addComponent` or `clone` asks for it. */
export function interceptAdd<Kind extends Component>(
  system: ComponentSystem,
  create: (add: (data: Data) => Kind, entity: Entity, data: Data) => Kind,
): void {
  const add = system.addComponent.bind(system);
  system.addComponent = (entity, data) => create((own) => add(entity, own) as Kind, entity, (data ?? {}) as Data);
}

/** The components that are made from now on, for as long as they last. */
export function componentsOf<Kind extends Component>(system: ComponentSystem): ReadonlySet<Kind> {
  const components = new Set<Kind>();
  system.on('add', (_: Entity, component: Kind) => components.add(component));
  system.on('beforeremove', (_: Entity, component: Kind) => components.delete(component));
  return components;
}
