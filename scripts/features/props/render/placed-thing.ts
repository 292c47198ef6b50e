import { BoundingBox, type Entity, GraphNode, type Mat4, MeshInstance, type RenderComponent } from 'playcanvas';
import type { Solid } from '../../../core/ground';
import { type Point, point } from '../../../core/math/vector';
import type { SolidSource } from '../../../core/solid-sources';
import type { Stage } from '../../../core/stage';
import { ModelSolid, ShapeSolid } from '../sim';
import type { PlacedMaterials } from './placed-materials';
import { createPlacedMesh, primitivePart } from './placed-meshes';
import { isRig, writeWorldPlace } from './placement';
import type { Variant } from './variant';

/** The parts of a matrix that turn and scale. */
const TURN = [0, 1, 2, 4, 5, 6, 8, 9, 10];

const RESTLESS_SECONDS = 2;
/** A model's triangles are slow to sort, so those of one that moves follow it only this often. */
const MODEL_SOLID_SECONDS = 0.2;

/** A script's class can say that it `movesNothing`, which keeps what is under it in the batches. */
const mayMove = (script: object): boolean => !('movesNothing' in script.constructor);

/**
 * One entity as it is drawn. The entity keeps its world coordinates, for scripts to use. What is drawn hangs from
 * nodes of our own, which repeat the turns and scales above it and are placed from a nearby origin.
 */
export class PlacedThing {
  readonly place = point();
  shown = false;
  /** It has a draw of its own, and is followed in every frame. */
  moves = false;
  instances: MeshInstance[] = [];
  private readonly holder = new GraphNode();
  private chain: { from: GraphNode; to: GraphNode }[] = [];
  private readonly bounds = new BoundingBox();
  private readonly turn = new Float32Array(16);
  private solid: SolidSource | undefined;
  private solidStale = true;
  private solidSeconds = 0;
  private readonly now = point();
  private changedSeconds = Number.NEGATIVE_INFINITY;

  constructor(
    readonly render: RenderComponent,
    readonly variant: Variant,
    /** If not, the engine draws it, and it is here only to be solid. */
    readonly drawn: boolean,
  ) {}

  build(stage: Stage, materials: PlacedMaterials, seed: number): void {
    const { render, variant } = this;
    const { entity } = render;
    this.chain = [];
    for (let from: GraphNode | null = entity; from?.parent; from = from.parent) {
      this.moves ||= isRig(from) || Boolean((from as Entity).script?.scripts.some(mayMove) && from.parent.parent);
      this.chain.unshift({ from, to: new GraphNode() });
    }
    this.holder.children[0]?.remove();
    const tip = this.chain.reduce((above, { to }) => {
      above.addChild(to);
      return to;
    }, this.holder);

    const model = variant.model ? stage.assets.models.get(variant.model) : undefined;
    const parts = variant.model ? (model?.parts ?? []) : [primitivePart(render.type)];
    this.instances = parts.map((part, index) => {
      const mesh = createPlacedMesh(
        render.system.app.graphicsDevice,
        part,
        variant,
        entity.getWorldTransform().getScale(),
        seed,
      );
      const instance = new MeshInstance(mesh, materials.for(part, variant, model), tip);
      instance.castShadows = render.castShadows;
      instance.receiveShadows = render.receiveShadows;
      // The batcher keeps apart those whose parameters differ.
      instance.setParameter('uReceivesShadows', Number(render.receiveShadows));
      if (index === 0) this.bounds.copy(mesh.aabb);
      else this.bounds.add(mesh.aabb);
      return instance;
    });
    if (!this.drawn) for (const instance of this.instances.splice(0)) instance.destroy();
    this.survey(stage);
    this.solid = undefined;
  }

  /** Looks at the entity again, and tells whether it has been moved, turned, shown or hidden, or the ground has. */
  survey(stage: Stage): boolean {
    const { render, place, now, turn } = this;
    const { data }: Mat4 = render.entity.getWorldTransform();
    const shown = render.enabled && render.entity.enabled;
    writeWorldPlace(render.entity, stage, now);
    let changed = shown !== this.shown || now.x !== place.x || now.y !== place.y || now.z !== place.z;
    for (let lane = 0; lane < TURN.length; lane++) changed ||= turn[TURN[lane]] !== data[TURN[lane]];
    if (!changed) return false;
    turn.set(data);
    place.x = now.x;
    place.y = now.y;
    place.z = now.z;
    this.shown = shown;
    this.solidStale = true;
    return true;
  }

  /** One change is an edit, and the thing stays in its batch. Another soon after shows that a script is moving it. */
  noteChange(seconds: number): void {
    this.moves = seconds - this.changedSeconds < RESTLESS_SECONDS;
    this.changedSeconds = seconds;
  }

  poseFrom(origin: Pick<Point, 'x' | 'z'>): void {
    const { place, chain, instances } = this;
    this.holder.setLocalPosition(place.x - origin.x, place.y, place.z - origin.z);
    for (let link = 0; link < chain.length; link++) {
      const { from, to } = chain[link];
      to.setLocalRotation(from.getLocalRotation());
      to.setLocalScale(from.getLocalScale());
    }
    for (let index = 0; index < instances.length; index++) instances[index].visible = this.shown;
  }

  visitSolids(
    stage: Stage,
    x: number,
    z: number,
    reach: number,
    visit: (solid: Readonly<Solid>) => void,
    exact: boolean,
  ): void {
    if (!this.shown) return;
    if (!this.solid || (this.solidStale && stage.seconds >= this.solidSeconds)) this.solid = this.findSolid(stage);
    this.solid.visitSolids(x, z, reach, visit, exact);
  }

  private findSolid({ ground, assets, seconds }: Stage): SolidSource {
    const { bounds, variant } = this;
    const model = variant.model ? assets.models.get(variant.model) : undefined;
    this.solidStale = false;
    this.solidSeconds = model ? seconds + MODEL_SOLID_SECONDS : 0;
    const pose = { place: { ...this.place }, turn: this.turn.slice() };
    const extent = { middle: bounds.center.toArray(), half: bounds.halfExtents.toArray() };
    const shape = !model && this.render.type === 'cylinder' ? 'cylinder' : 'box';
    const whole = new ShapeSolid(shape, pose, ground, extent, variant.finish === 'stone' ? 'rock' : 'wood');
    return model ? new ModelSolid(model.parts, pose, whole) : whole;
  }
}
