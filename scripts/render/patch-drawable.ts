import { SEMANTIC_ATTR12, SEMANTIC_POSITION } from 'playcanvas';
import type { ChunkStream } from '../world/chunk-stream';
import { PATCH_SQUARES } from '../world/ground-tile';
import { finestReach, LandPatches, MORPH_START } from '../world/land-patches';
import { createMesh, floatLayout, InstancedDrawable } from './drawable';
import type { Graphics } from './graphics';
import { createMaterial, type MaterialOptions } from './material';
import { ViewWatch } from './view-watch';

const MAX_PATCHES = 2048;

function gridOf(squares: number): { corners: number[]; indices: number[] } {
  const corners: number[] = [];
  const indices: number[] = [];
  for (let at = 0; at < (squares + 1) ** 2; at++) {
    const [x, z] = [at % (squares + 1), Math.floor(at / (squares + 1))];
    corners.push(x, z);
    if (x < squares && z < squares) indices.push(at, at + squares + 1, at + squares + 2, at, at + squares + 2, at + 1);
  }
  return { corners, indices };
}

/** Draws a shader over the land's patches, all in one call. */
export class PatchDrawable extends InstancedDrawable {
  private readonly patches: LandPatches;
  private readonly reach = new Float32Array([0, MORPH_START]);
  private readonly watch: ViewWatch;
  private ceiling = Number.POSITIVE_INFINITY;
  private filled = 0;

  constructor(
    graphics: Graphics,
    private readonly chunks: ChunkStream,
    options: MaterialOptions,
    order: number,
  ) {
    const { corners, indices } = gridOf(PATCH_SQUARES);
    const material = createMaterial({
      ...options,
      attributes: { aPosition: SEMANTIC_POSITION, aPatch: SEMANTIC_ATTR12 },
    });
    super(
      graphics,
      createMesh(graphics.device, corners, indices, 2),
      material,
      order,
      floatLayout(SEMANTIC_ATTR12),
      MAX_PATCHES,
    );
    material.setParameter('uPatchReach', this.reach);
    this.watch = new ViewWatch(graphics, 'land');
    this.patches = new LandPatches(chunks.ground, this.watch.cone, chunks.horizon, (level, x, z) =>
      this.add(level, x, z),
    );
  }

  /** Chooses the patches again if the view or the tiles have changed. Those wholly above `ceiling` are left out. */
  update(ceiling = Number.POSITIVE_INFINITY): void {
    if (ceiling !== this.ceiling) this.watch.forget();
    this.ceiling = ceiling;
    if (!this.watch.isDue(this.chunks.groundRevision)) return;
    const { landDetail } = this.graphics.stage.quality;
    this.chunks.horizon.follow(this.watch.cone.eye, this.chunks.groundRevision);
    this.filled = 0;
    this.reach[0] = finestReach(landDetail);
    this.patches.choose(landDetail, ceiling, Number.isFinite(ceiling) && this.graphics.has('LAND_FEATURES'));
    this.commit(this.filled);
  }

  private add(level: number, x: number, z: number): void {
    if (this.filled === this.capacity) return;
    const { origin } = this.graphics.stage.view;
    const at = 4 * this.filled++;
    this.floats[at] = x - origin.x;
    this.floats[at + 1] = z - origin.z;
    this.floats[at + 2] = level;
  }
}
