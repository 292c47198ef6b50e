import { type Entity, type RenderComponent, RenderComponentSystem } from 'playcanvas';

type Data = Record<string, unknown>;

/** The `render` component's system, for one that needs the data of a component, which the engine drops once read. */
export abstract class WatchedRenderSystem extends RenderComponentSystem {
  protected abstract added(render: RenderComponent, data: Data): void;

  /** What to make a clone's component from. With nothing, the engine copies it in its own way. */
  protected abstract dataForClone(render: RenderComponent): Data | undefined;

  override initializeComponentData(render: RenderComponent, data: Data, properties: never): void {
    super.initializeComponentData(render, data, properties);
    this.added(render, data);
  }

  override cloneComponent(entity: Entity, clone: Entity): RenderComponent {
    const data = this.dataForClone(entity.render as RenderComponent);
    return (data ? this.addComponent(clone, data) : super.cloneComponent(entity, clone)) as RenderComponent;
  }
}
