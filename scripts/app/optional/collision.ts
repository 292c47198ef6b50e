import { type CollisionComponent, CollisionComponentSystem, type Entity } from 'playcanvas';
import { quote } from '../../core/nearest-name';
import { Collider, SOLID_SHAPES } from '../../features/props';
import { addSystem, warnAbout } from './add-system';
import type { OptionalPart } from './part';

const SIZES = ['halfExtents', 'radius', 'height'];

/** The engine's `collision` component, with no physics engine behind it: it is only solid to the player. */
export const collision: OptionalPart = {
  install(app, stage) {
    let colliders: Collider[] = [];
    const byComponent = new WeakMap<CollisionComponent, Collider>();
    stage.placed.add({
      visitSolids(x, z, reach, visit, exact) {
        for (let index = 0; index < colliders.length; index++) colliders[index].visitSolids(x, z, reach, visit, exact);
      },
    });
    let original: Collider | undefined;
    class System extends CollisionComponentSystem {
      /** The engine spells out every size for a copy, even one that was left to the entity's scale. */
      override cloneComponent(entity: Entity, clone: Entity) {
        original = byComponent.get(entity.collision as CollisionComponent);
        const copy = super.cloneComponent(entity, clone);
        original = undefined;
        return copy;
      }
    }
    addSystem<CollisionComponent>(app, new System(app), {
      create(add, data, entity) {
        const component = add(data);
        if (!SOLID_SHAPES[component.type] && component.type !== 'compound')
          warnAbout(entity, `A ${quote(component.type)} collision is not solid. Use boxes, spheres and cylinders.`);
        const sized = original?.sized ?? SIZES.some((name) => data[name] !== undefined);
        const collider = new Collider(component, sized);
        colliders.push(collider);
        byComponent.set(component, collider);
        component.once('beforeremove', () => {
          colliders = colliders.filter((other) => other !== collider);
        });
        return component;
      },
      update(component) {
        byComponent.get(component)?.follow(stage);
      },
    });
  },
};
