import type { AppBase, Entity, RenderComponent, RenderComponentSystem } from 'playcanvas';
import { settingsFrom } from '../../core/attributes';
import { point } from '../../core/math/vector';
import type { Stage } from '../../core/stage';
import { graphicsOf } from '../../engine/graphics';
import { WatchedRenderSystem } from '../../engine/internals/render-system';
import { lookAttributes } from '../../scene/engine-components';
import type { Data } from '../../scene/rules';
import { placeMeshes } from './render/engine-drawn';
import { LightComponents } from './render/light-components';
import { PlacedThings } from './render/placed-things';
import { writeWorldPlace } from './render/placement';
import { StandardMaterials } from './render/standard-materials';
import type { Variant } from './render/variant';

const place = point();

interface Candidate {
  render: RenderComponent;
  data: Data;
  variant: Variant;
  /** A script has given it a material or meshes. */
  custom: boolean;
  /** It says nothing that the engine does not understand, as in a scene from the Editor. */
  plain: boolean;
  /** The layers that the engine drew it in, for as long as we draw it instead. */
  layers?: number[];
  /** The engine draws it, and it cast a shadow in the last frame. */
  casting?: boolean;
}

/**
 * The engine's `render` component, drawn as a part of the world. One that a script gives a material or meshes of its
 * own is left to the engine, and so is a plain one in a scene with no sky, which the scene's own lights then light.
 * Whoever draws it, it stands at its place in the world.
 */
export function placedRenderSystem(stage: Stage): typeof RenderComponentSystem {
  return class extends WatchedRenderSystem {
    private readonly candidates = new Map<RenderComponent, Candidate>();
    private listed: Candidate[] = [];
    private readonly lights = new LightComponents(this.app, stage);
    private materials: StandardMaterials | undefined;
    private underSky = false;
    private things: PlacedThings | undefined;
    private unsorted = false;

    constructor(app: AppBase) {
      super(app);
      this.on('beforeremove', (_: Entity, render: RenderComponent) => {
        if (this.candidates.get(render)?.casting) this.things?.staleShadows();
        this.candidates.delete(render);
        this.things?.remove(render);
        this.unsort();
      });
      // The other systems are made after this one.
      app.once('update', () => {
        for (const system of [app.systems.light, app.systems.script]) {
          for (const event of ['add', 'remove']) system?.on(event, this.unsort, this);
        }
      });
      app.on('update', this.place, this);
    }

    protected override added(render: RenderComponent, data: Data): void {
      // What is batched is drawn by the engine's batcher, and placed by whoever made the group.
      if (render.batchGroupId >= 0) return;
      const variant = settingsFrom(lookAttributes, data);
      const plain = Object.keys(lookAttributes).every((name) => data[name] === undefined);
      this.candidates.set(render, {
        render,
        data,
        variant: { ...variant, colour: data.colour ? variant.colour : undefined },
        plain,
        custom: false,
      });
      this.unsort();
    }

    /** The engine's clone would copy the empty list of layers, and none of what we add. */
    protected override dataForClone(render: RenderComponent): Data | undefined {
      const candidate = this.candidates.get(render);
      return candidate?.layers && { ...candidate.data, enabled: render.enabled };
    }

    private unsort(): void {
      this.unsorted = true;
    }

    private isCustom({ render, data }: Candidate): boolean {
      const { material, meshInstances, type } = render;
      if (data.meshInstances || (type === 'asset' && !data.model) || material !== this.defaultMaterial) return true;
      return meshInstances.length > 0 && meshInstances[0].material !== material;
    }

    private place(): void {
      // The engine tells no one when a material is changed.
      for (let index = 0; index < this.listed.length && !this.unsorted; index++) {
        this.unsorted = this.listed[index].custom !== this.isCustom(this.listed[index]);
      }
      if (this.unsorted) this.sort();
      if (this.underSky) this.standard().update();
      for (let index = 0; index < this.listed.length; index++) {
        if (!this.listed[index].layers) this.placeEngineDrawn(this.listed[index]);
      }
      this.lights.update();
      this.things?.update();
    }

    private placeEngineDrawn(candidate: Candidate): void {
      const { render } = candidate;
      const { meshInstances } = render;
      let changed = placeMeshes(render, stage);
      if (!this.underSky) return;
      for (let index = 0; index < meshInstances.length; index++) {
        const { skinInstance, morphInstance } = meshInstances[index];
        this.standard().adopt(meshInstances[index]);
        // Its shape may change while it stands still.
        changed ||= Boolean(skinInstance || morphInstance);
      }
      writeWorldPlace(render.entity, stage, place);
      const casting = render.enabled && render.entity.enabled && this.ourThings().shadesTheView(render, place);
      if (casting ? changed || !candidate.casting : candidate.casting) this.ourThings().staleShadows();
      candidate.casting = casting;
    }

    private standard(): StandardMaterials {
      this.materials ??= new StandardMaterials(graphicsOf({ app: this.app, stage }));
      return this.materials;
    }

    private ourThings(): PlacedThings {
      this.things ??= new PlacedThings(graphicsOf({ app: this.app, stage }), this.standard());
      return this.things;
    }

    private sort(): void {
      this.unsorted = false;
      const { app, candidates } = this;
      const sky = app.root.findOne((node) => Boolean((node as Entity).script?.has('skyController')));
      // Under a sky, lights shine as our lamps. Left to the engine, each would link every shader again when it was
      // switched, and draw every tree into a map that nothing reads. The sky's own hangs from the app's root.
      const lights = sky ? app.root.children.flatMap((top) => top.children) : [];
      for (const light of lights.flatMap((entity) => (entity as Entity).findComponents?.('light') ?? [])) {
        Object.assign(light, { castShadows: false, affectDynamic: false, affectLightmapped: false });
      }

      this.underSky = sky !== null;
      this.listed = [...candidates.values()];
      for (const candidate of this.listed) this.assign(candidate);
      this.lights.gather();
    }

    private assign(candidate: Candidate): void {
      const { render, variant, plain } = candidate;
      candidate.custom = this.isCustom(candidate);
      const ours = !candidate.custom && (this.underSky || !plain);
      if (ours && !candidate.layers) {
        candidate.layers = [...render.layers];
        render.layers = [];
      } else if (!ours && candidate.layers) {
        render.layers = candidate.layers;
        candidate.layers = undefined;
      }
      if (ours || (variant.solid && (variant.model || render.type !== 'asset')))
        this.ourThings().add(render, variant, ours);
      else this.things?.remove(render);
    }
  };
}
