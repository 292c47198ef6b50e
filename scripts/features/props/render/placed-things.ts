import type { MeshInstance, RenderComponent } from 'playcanvas';
import type { Assets } from '../../../core/assets';
import type { Ground, Solid } from '../../../core/ground';
import { length2 } from '../../../core/math/scalar';
import type { Point } from '../../../core/math/vector';
import type { Graphics } from '../../../engine/graphics';
import { UPKEEP } from '../../../engine/time-slice';
import { batchByCell, type Cell } from './batches';
import { PlacedMaterials } from './placed-materials';
import { PlacedThing } from './placed-thing';
import type { StandardMaterials } from './standard-materials';
import type { Variant } from './variant';

/** Things that stand still are looked at in turn, this many at a time, in case a script or an edit has moved them. */
const SURVEYS_A_TURN = 8;
/** Redrawing the shadow map draws every tree's shadow again, so a moving thing asks for it only this often. */
const SHADOW_SECONDS = 0.1;

/** Draws the entities that a scene places: those that stand still in batches, and those that move one by one. */
export class PlacedThings {
  private readonly things = new Map<RenderComponent, PlacedThing>();
  private still: PlacedThing[] = [];
  private moving: PlacedThing[] = [];
  private solid: PlacedThing[] = [];
  private cells: Cell[] = [];
  private drawn: MeshInstance[] = [];
  private readonly materials: PlacedMaterials;
  private builtFor: { ground: Ground; assets: Assets } | null = null;
  private stale = false;
  private turn = 0;
  private readonly origin = { x: 0, z: 0 };
  private shadowsStale = false;
  private shadowSeconds = 0;

  constructor(
    private readonly graphics: Graphics,
    private readonly standard: StandardMaterials,
  ) {
    this.materials = new PlacedMaterials(graphics);
    graphics.stage.placed.add(this);
  }

  add(render: RenderComponent, variant: Variant, drawn: boolean): void {
    if (this.things.get(render)?.drawn === drawn) return;
    this.things.set(render, new PlacedThing(render, variant, drawn));
    this.stale = true;
  }

  remove(render: RenderComponent): void {
    if (this.things.delete(render)) this.stale = true;
  }

  /** Something that casts a shadow has moved. */
  staleShadows(): void {
    this.shadowsStale = true;
  }

  /** Call it once the scripts have moved their entities, and before the shadows are drawn. */
  update(): void {
    const { graphics, origin } = this;
    const { stage } = graphics;
    if (this.stale || this.builtFor?.ground !== stage.ground || this.builtFor.assets !== stage.assets) this.rebuild();
    else if (UPKEEP.isDue(graphics.app)) this.patrol();

    const shifted = origin.x !== stage.view.origin.x || origin.z !== stage.view.origin.z;
    if (shifted) {
      origin.x = stage.view.origin.x;
      origin.z = stage.view.origin.z;
      for (const cell of this.cells) cell.poseFrom(origin);
      graphics.casterRevision++;
    }
    for (let index = 0; index < this.moving.length; index++) {
      const thing = this.moving[index];
      const moved = thing.survey(stage);
      if (moved || shifted) thing.poseFrom(origin);
      this.shadowsStale ||= moved && this.shadesTheView(thing.render, thing.place);
    }
    if (this.shadowsStale && stage.seconds >= this.shadowSeconds) {
      this.shadowsStale = false;
      this.shadowSeconds = stage.seconds + SHADOW_SECONDS;
      graphics.casterRevision++;
    }
  }

  visitSolids(x: number, z: number, reach: number, visit: (solid: Readonly<Solid>) => void, exact = false): void {
    const { solid, graphics } = this;
    for (let index = 0; index < solid.length; index++)
      solid[index].visitSolids(graphics.stage, x, z, reach, visit, exact);
  }

  shadesTheView(render: RenderComponent, place: Point): boolean {
    const { frame, stage } = this.graphics;
    const { eye } = stage.view;
    return render.castShadows && length2(place.x - eye.x, place.z - eye.z) < 2 * frame.uShadowReach[0];
  }

  /** When one thing is found to have changed, all are looked at, since a whole group moves together. */
  private patrol(): void {
    const { still } = this;
    const { stage } = this.graphics;
    for (let count = 0; count < SURVEYS_A_TURN && count < still.length; count++) {
      const thing = still[this.turn++ % still.length];
      if (!thing.survey(stage)) continue;
      for (const other of still) if (other === thing || other.survey(stage)) other.noteChange(stage.seconds);
      this.rebuild();
      return;
    }
  }

  private rebuild(): void {
    const { graphics, materials, origin } = this;
    const { app, layer, stage } = graphics;
    layer.removeMeshInstances(this.drawn);
    for (const instance of this.drawn) instance.destroy();
    this.builtFor = { ground: stage.ground, assets: stage.assets };
    this.stale = false;

    const things = [...this.things.values()];
    for (const [seed, thing] of things.entries()) thing.build(stage, materials, seed);
    // What starts hidden keeps a draw of its own, so that its shader is linked while the scene loads.
    for (const thing of things) thing.moves ||= !thing.shown;
    this.still = things.filter(({ moves }) => !moves);
    this.moving = things.filter(({ moves }) => moves);
    this.solid = things.filter(({ variant }) => variant.solid);
    this.cells = batchByCell(app, this.still);
    const draws = [...this.cells, ...this.moving];
    for (const draw of draws) draw.poseFrom(origin);
    this.drawn = draws.flatMap(({ instances }) => instances);
    for (const material of new Set(this.drawn.map(({ material }) => material))) if (material) graphics.equip(material);
    for (const instance of this.drawn) this.standard.adopt(instance);
    layer.addMeshInstances(this.drawn);
    graphics.casterRevision++;
  }
}
