import {
  type AppBase,
  type Entity,
  type LightComponent,
  type RenderComponent,
  RenderComponentSystem,
} from 'playcanvas';
import { graphicsOf } from '../render/graphics';
import type { Look } from '../render/placed/look';
import { PlacedThings } from '../render/placed/placed-things';
import { settingsFrom } from '../scene/attributes';
import { lookAttributes } from '../scene/engine-components';
import type { Data } from '../scene/rules';
import type { Stage } from '../state/stage';

interface Candidate {
  data: Data;
  look: Look;
  /** It says nothing that the engine does not understand, as in a scene from the Editor. */
  plain: boolean;
  /** The layers that the engine drew it in, for as long as we draw it instead. */
  layers?: number[];
}

/**
 * The engine's `render` component, drawn as a part of the world. One that a script gives a material or meshes of its
 * own is left to the engine, and so is a plain one in a scene with no sky, which the scene's own lights then light.
 */
export function placedRenderSystem(stage: Stage): typeof RenderComponentSystem {
  return class extends RenderComponentSystem {
    private readonly candidates = new Map<RenderComponent, Candidate>();
    private things: PlacedThings | undefined;
    private unsorted = false;

    constructor(app: AppBase) {
      super(app);
      this.on('beforeremove', (_: Entity, render: RenderComponent) => {
        this.candidates.delete(render);
        this.things?.remove(render);
      });
      // The other systems are made after this one.
      app.once('update', () => {
        for (const system of [app.systems.light, app.systems.script]) {
          for (const event of ['add', 'remove']) system?.on(event, this.unsort, this);
        }
      });
      app.on('update', this.place, this);
    }

    override initializeComponentData(render: RenderComponent, data: Data, properties: never): void {
      super.initializeComponentData(render, data, properties);
      if (data.material || data.meshInstances || (render.type === 'asset' && !data.model)) return;
      const look = settingsFrom(lookAttributes, data);
      const plain = Object.keys(lookAttributes).every((name) => data[name] === undefined);
      this.candidates.set(render, { data, look: { ...look, colour: data.colour ? look.colour : undefined }, plain });
      this.unsort();
    }

    /** The engine's clone would copy the empty list of layers, and none of what we add. */
    override cloneComponent(entity: Entity, clone: Entity): RenderComponent {
      const render = entity.render as RenderComponent;
      const candidate = this.candidates.get(render);
      if (!candidate?.layers) return super.cloneComponent(entity, clone) as RenderComponent;
      return this.addComponent(clone, { ...candidate.data, enabled: render.enabled }) as RenderComponent;
    }

    private unsort(): void {
      this.unsorted = true;
    }

    private place(): void {
      if (this.unsorted) this.sort();
      this.things?.update();
    }

    private sort(): void {
      this.unsorted = false;
      const { app, candidates } = this;
      const sky = app.root.findOne((node) => Boolean((node as Entity).script?.has('skyController')));
      // Each would draw every tree again in every frame, into a map that nothing reads. The sky's own light hangs
      // from the app's root, outside the scene.
      const lights = sky ? app.root.children.flatMap((top) => top.children) : [];
      for (const light of lights.flatMap((entity) => (entity as Entity).findComponents?.('light') ?? [])) {
        (light as LightComponent).castShadows = false;
      }

      for (const [render, candidate] of candidates) {
        const ours = render.material === this.defaultMaterial && (sky !== null || !candidate.plain);
        if (ours && !candidate.layers) {
          candidate.layers = [...render.layers];
          render.layers = [];
          this.things ??= stage.placed = new PlacedThings(graphicsOf({ app, stage }));
          this.things.add(render, candidate.look);
        } else if (!ours && candidate.layers) {
          render.layers = candidate.layers;
          candidate.layers = undefined;
          this.things?.remove(render);
        }
      }
      this.things?.gatherLamps();
    }
  };
}
