import { type Material, SEMANTIC_ATTR12, SEMANTIC_POSITION } from 'playcanvas';
import { quantity, type Settings, span } from '../../../core/attributes';
import type { Point } from '../../../core/math/vector';
import { createMesh, floatLayout, InstancedDrawable } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import { UPKEEP } from '../../../engine/time-slice';
import type { ChunkStream } from '../../terrain';
import { CullInvalidation, PATIENCE_FRAMES } from '../../terrain';
import { PADDING_METRES } from '../../terrain/sim';
import { BATCH_BLADES, BENT_METRES, FULL_DENSITY_METRES, GrassBatches, type GrassPlan } from '../sim/grass-batches';

export const grassAttributes = {
  density: quantity(270, [0, 1500], '1/m²', 'Blades on the ground round the player. They thin out with distance.'),
  reach: quantity(32, [5, 70], 'm', 'Where the last blades melt into the ground.'),
  height: span([0.17, 0.52], [0.02, 2], 'm', 'The height of short patches, and of tall ones.'),
  bladeWidth: quantity(0.013, [0.002, 0.1], 'm', 'The width of a near blade.'),
  partingRadius: quantity(0.6, [0, 3], 'm', 'How far from the feet the grass leans away. Hands reach half as far.'),
};

export type GrassSettings = Settings<typeof grassAttributes>;

/** A blade's vertices as (side, share of its height), and its triangles. A bent one is a kite, rooted in the ground. */
const BENT_BLADE = { corners: [0, -0.3, 1, 0.5, -1, 0.5, 0, 1], indices: [0, 1, 2, 2, 1, 3] };
const STRAIGHT_BLADE = { corners: [-1, 0, 1, 0, 0, 1], indices: [0, 1, 2] };
/** Blades are cheap to shade, and hide much of the land. */
const DRAW_ORDER = RENDER_QUEUE.opaque + 10;
const SHADOW_METRES = 12;
const MOST_BATCHES = 30000;

class BladeBatches extends InstancedDrawable {
  private filled = 0;

  constructor(
    graphics: Graphics,
    material: Material,
    { corners, indices }: typeof BENT_BLADE,
    order: number | 'caster',
  ) {
    const perBlade = corners.length / 2;
    const blades = Array.from({ length: BATCH_BLADES }, (_, blade) => blade);
    const vertices = blades.flatMap((blade) =>
      corners.flatMap((value, at) => (at % 2 === 0 ? [blade, value] : [value])),
    );
    const mesh = createMesh(
      graphics.device,
      vertices,
      blades.flatMap((blade) => indices.map((index) => blade * perBlade + index)),
    );
    super(graphics, mesh, material, order, floatLayout(SEMANTIC_ATTR12), MOST_BATCHES);
  }

  add(x: number, z: number, side: number, batches: number): void {
    const { origin } = this.graphics.stage.view;
    for (let batch = 0; batch < batches && this.filled < this.capacity; batch++) {
      const at = 4 * this.filled++;
      this.floats[at] = x - origin.x;
      this.floats[at + 1] = z - origin.z;
      this.floats[at + 2] = (batch * BATCH_BLADES) / (side * side);
      this.floats[at + 3] = side;
    }
  }

  finish(): void {
    this.commit(this.filled);
    this.filled = 0;
  }
}

/** The field of blades: bent ones near the player, and single triangles beyond. */
export class Grass {
  private readonly bent: BladeBatches;
  private readonly straight: BladeBatches;
  private readonly casters: BladeBatches;
  private readonly inView: GrassBatches;
  private readonly inShadowMap: GrassBatches;
  private readonly plan: GrassPlan = { bladesPerPlot: 0, reach: 0, tallest: 0 };
  private readonly shadowPlan: GrassPlan = { bladesPerPlot: 0, reach: SHADOW_METRES, tallest: 0 };
  private readonly field = new Float32Array([0, FULL_DENSITY_METRES, BENT_METRES, 0]);
  private readonly heights = new Float32Array(2);
  private readonly pushers = new Float32Array(16);
  private readonly invalidation: CullInvalidation;
  private shadowRevision = -1;

  constructor(
    private readonly graphics: Graphics,
    private readonly chunks: ChunkStream,
  ) {
    const attributes = { aPosition: SEMANTIC_POSITION, aBatch: SEMANTIC_ATTR12 };
    const material = createMaterial({ shader: 'grass', attributes, twoSided: true });
    material.setParameter('uGrass', this.field);
    material.setParameter('uGrassHeights', this.heights);
    material.setParameter('uPushers[0]', this.pushers);
    this.bent = new BladeBatches(graphics, material, BENT_BLADE, DRAW_ORDER);
    this.straight = new BladeBatches(graphics, material, STRAIGHT_BLADE, DRAW_ORDER + 1);
    this.casters = new BladeBatches(graphics, material, STRAIGHT_BLADE, 'caster');
    // Blades thin out quickly with distance, so more padding would add many that are never seen.
    this.invalidation = new CullInvalidation(graphics, UPKEEP, { standing: 0.25, moving: PADDING_METRES });
    this.inView = new GrassBatches(chunks.ground[0], this.plan, (x, z, side, distance, batches) =>
      (distance < BENT_METRES ? this.bent : this.straight).add(x, z, side, batches),
    );
    this.inShadowMap = new GrassBatches(chunks.ground[0], this.shadowPlan, (x, z, side, _distance, batches) =>
      this.casters.add(x, z, side, batches),
    );
  }

  get blades(): number {
    return (this.bent.count + this.straight.count) * BATCH_BLADES;
  }

  update(settings: GrassSettings, share: number): void {
    const { graphics, plan, invalidation } = this;
    const { quality, view, player, wildlife } = graphics.stage;
    const bladesPerPlot = settings.density * share * quality.grassDensity;
    const reach = Math.min(90, settings.reach * Math.sqrt(quality.plantDetail));
    let tallest = settings.height[1] * 1.5;
    for (const { ground } of this.chunks.recipe.flora.regions)
      tallest = Math.max(tallest, settings.height[1] * 1.5 * ground.grassHeight);
    const replanned = bladesPerPlot !== plan.bladesPerPlot || tallest !== plan.tallest || reach !== plan.reach;
    plan.bladesPerPlot = bladesPerPlot;
    plan.reach = reach;
    plan.tallest = tallest;
    this.field[0] = bladesPerPlot;
    // A tier's density changes the blades' width the other way, so the field covers the ground as well on each.
    this.field[3] = settings.bladeWidth * quality.grassDensity ** -0.4;
    this.heights.set(settings.height);
    graphics.frame.uGrassReach[0] = bladesPerPlot > 0 ? reach : 0;
    this.push(0, player.position, settings.partingRadius);
    this.push(3, wildlife.companion.position, wildlife.companion.radius);
    graphics.setUniform('uCompanionShade', wildlife.companion.shadeRadius);
    for (let hand = 0; hand < 2; hand++) {
      this.push(1 + hand, view.hands[hand].position, view.hands[hand].tracked ? settings.partingRadius / 2 : 0);
    }

    if (replanned) invalidation.forget();
    if (invalidation.isDue(this.chunks.groundRevision, PATIENCE_FRAMES)) {
      this.inView.cull(invalidation.frustum.eye, invalidation.frustum);
      this.bent.finish();
      this.straight.finish();
    }
    const shadowRevision = graphics.shadowViewRevision + this.chunks.groundRevision;
    if (
      (replanned || shadowRevision !== this.shadowRevision) &&
      (quality.grassCastsShadows || this.casters.count > 0)
    ) {
      this.shadowRevision = shadowRevision;
      this.shadowPlan.bladesPerPlot = quality.grassCastsShadows ? bladesPerPlot / 3 : 0;
      this.inShadowMap.cull(view.eye, null);
      this.casters.finish();
      graphics.casterRevision++;
    }
  }

  destroy(): void {
    this.graphics.frame.uGrassReach[0] = 0;
    this.graphics.casterRevision++;
    for (const drawable of [this.bent, this.straight, this.casters]) drawable.destroy();
  }

  private push(index: number, { x, y, z }: Point, radius: number): void {
    const { origin } = this.graphics.stage.view;
    this.pushers[4 * index] = x - origin.x;
    this.pushers[4 * index + 1] = y;
    this.pushers[4 * index + 2] = z - origin.z;
    this.pushers[4 * index + 3] = radius;
  }
}
