import type { AppBase, Asset, Component, ComponentSystem, Entity } from 'playcanvas';
import { quote } from '../../core/nearest-name';
import { addSystemTo, componentsOf, interceptAdd } from '../../engine/internals/systems';
import { showNotice } from '../../engine/page/notices';
import type { Data } from '../../scene/rules';
import { assetNamed } from './site-asset-registry';

const NAMES_ASSET = /^(asset|model|\w+Asset)$/;

export function warnAbout({ name }: Entity, cause: string): void {
  const message = `On the entity ${quote(name)}: ${cause}`;
  console.warn(message);
  showNotice(message);
}

/** A copy of a component's data, with an asset's id for each path. The assets are added to `used`. */
function withIds(app: AppBase, entity: Entity, data: Data, used: Set<Asset>): Data {
  const convert = (key: string, value: unknown): unknown => {
    if (value?.constructor === Object) return withIds(app, entity, value as Data, used);
    if (typeof value !== 'string' || !NAMES_ASSET.test(key)) return value;
    const asset = assetNamed(app, value);
    if (asset) used.add(asset);
    else if (value) warnAbout(entity, `There is no ${quote(value)} in "assets", or no script has its path in quotes.`);
    return asset?.id ?? null;
  };
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, convert(key, value)]));
}

export interface SystemOptions<Kind extends Component> {
  /** Makes a component, by way of the engine's own `add`. */
  create?(add: (data: Data) => Kind, data: Data, entity: Entity): Kind;
  /** Called for each that is switched on, in every frame, once scripts have moved their entities. */
  update?(component: Kind): void;
}

/** Adds one of the engine's systems. Its components take paths for assets, and start again when those are saved. */
export function addSystem<Kind extends Component>(
  app: AppBase,
  system: ComponentSystem,
  { create = (add, data) => add(data), update }: SystemOptions<Kind> = {},
): void {
  addSystemTo(app, system);
  interceptAdd<Kind>(system, (add, entity, written) => {
    const used = new Set<Asset>();
    const component = create(add, withIds(app, entity, written, used), entity);
    const restart = (): void => {
      entity.removeComponent(system.id as 'sound');
      entity.addComponent(system.id as 'sound', written);
    };
    for (const listener of [...used].map((asset) => asset.on('load', restart)))
      component.once('beforeremove', () => listener.off());
    return component;
  });
  if (!update) return;
  const components = componentsOf<Kind>(system);
  const updateIfOn = (component: Kind): void => {
    if (component.enabled && component.entity.enabled) update(component);
  };
  app.on('update', () => components.forEach(updateIfOn));
}
