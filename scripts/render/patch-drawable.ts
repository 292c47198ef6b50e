import {
  type GraphicsDevice,
  type Mesh,
  SEMANTIC_ATTR12,
  SEMANTIC_ATTR13,
  SEMANTIC_ATTR14,
  SEMANTIC_POSITION,
} from 'playcanvas';
import type { ChunkStream } from '../world/chunk-stream';
import { GROUND_LEVELS } from '../world/ground-tile';
import { LandPatches, levelReach, MORPH_START, QUARTER_SQUARES } from '../world/land-patches';
import { createMesh, floatLayout, InstancedDrawable } from './drawable';
import type { Graphics } from './graphics';
import { createMaterial, type MaterialOptions } from './material';
import type { Turn } from './turns';
import { ViewWatch } from './view-watch';

const MOST_INSTANCES = 2048;
/** An instance costs nearly as much to start as a quarter does to draw, so each draws four, from anywhere. */
const QUARTERS = 4;
/** The last instance is made up with quarters that lie beyond the far plane. */
const NOWHERE_METRES = 1e6;

/** Each vertex is a corner of the grid, and which quarter of the instance it is in. */
function createQuarters(device: GraphicsDevice): Mesh {
  const side = QUARTER_SQUARES + 1;
  const corners: number[] = [];
  const indices: number[] = [];
  for (let at = 0; at < QUARTERS * side * side; at++) {
    const [x, z] = [at % side, Math.floor(at / side) % side];
    corners.push(x, z, Math.floor(at / side / side));
    if (Math.max(x, z) < QUARTER_SQUARES) indices.push(at, at + side, at + side + 1, at, at + side + 1, at + 1);
  }
  return createMesh(device, corners, indices);
}

/** Draws a shader over the land's patches, all in one call. */
export class PatchDrawable extends InstancedDrawable {
  private readonly patches: LandPatches;
  private readonly reach = new Float32Array([0, 0, MORPH_START]);
  private readonly watch: ViewWatch;
  private ceiling = Number.POSITIVE_INFINITY;
  private filled = 0;

  constructor(
    graphics: Graphics,
    private readonly chunks: ChunkStream,
    options: MaterialOptions,
    order: number,
    turn: Turn,
  ) {
    const instanced = { aQuarterX: SEMANTIC_ATTR12, aQuarterZ: SEMANTIC_ATTR13, aQuarterLevel: SEMANTIC_ATTR14 };
    const material = createMaterial({ ...options, attributes: { aPosition: SEMANTIC_POSITION, ...instanced } });
    const layout = floatLayout(...Object.values(instanced));
    super(graphics, createQuarters(graphics.device), material, order, layout, MOST_INSTANCES);
    material.setParameter('uPatchReach', this.reach);
    this.watch = new ViewWatch(graphics, turn);
    this.patches = new LandPatches(chunks.ground, this.watch.cone, chunks.horizon, (level, x, z) =>
      this.add(level, x, z),
    );
  }

  /** Chooses the patches again if the view or the tiles have changed. Those wholly above `ceiling` are left out. */
  update(ceiling = Number.POSITIVE_INFINITY): void {
    if (ceiling !== this.ceiling) this.watch.forget();
    this.ceiling = ceiling;
    const { horizon } = this.chunks;
    if (!this.watch.isDue(horizon.surveys)) return;
    horizon.follow(this.watch.cone);
    this.choose();
  }

  private choose(): void {
    const { ceiling } = this;
    const { quality } = this.graphics.stage;
    this.filled = 0;
    this.reach[0] = levelReach(0, quality);
    this.reach[1] = levelReach(GROUND_LEVELS - 1, quality);
    this.patches.choose(quality, ceiling, Number.isFinite(ceiling) && this.graphics.has('LAND_FEATURES'));
    const { eye } = this.watch.cone;
    while (this.filled % QUARTERS > 0) this.add(0, eye.x + NOWHERE_METRES, eye.z);
    this.commit(this.filled / QUARTERS);
  }

  private add(level: number, x: number, z: number): void {
    if (this.filled === this.capacity * QUARTERS) return;
    const { origin } = this.graphics.stage.view;
    const quarter = this.filled % QUARTERS;
    const at = 3 * (this.filled++ - quarter) + quarter;
    this.floats[at] = x - origin.x;
    this.floats[at + QUARTERS] = z - origin.z;
    this.floats[at + 2 * QUARTERS] = level;
  }
}
