import {
  type GraphicsDevice,
  type Mesh,
  SEMANTIC_ATTR12,
  SEMANTIC_ATTR13,
  SEMANTIC_ATTR14,
  SEMANTIC_POSITION,
} from 'playcanvas';
import { createMesh, floatLayout, InstancedDrawable } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, type MaterialOptions } from '../../../engine/material';
import { QUARTER_SQUARES } from '../sim/ground-tile';
import { levelReach, MORPH_START } from '../sim/land-patches';
import { FIRST_SKYLINE_LEVEL } from '../sim/land-reach';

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

/** Draws a shader over quarters of the land's patches, all in one call: `add` each, and then `finish`. */
export class PatchDrawable extends InstancedDrawable {
  private readonly reach = new Float32Array([0, 0, MORPH_START, 0]);
  private filled = 0;

  constructor(graphics: Graphics, options: MaterialOptions, order: number) {
    const instanced = { aQuarterX: SEMANTIC_ATTR12, aQuarterZ: SEMANTIC_ATTR13, aQuarterLevel: SEMANTIC_ATTR14 };
    const material = createMaterial({ ...options, attributes: { aPosition: SEMANTIC_POSITION, ...instanced } });
    const layout = floatLayout(...Object.values(instanced));
    super(graphics, createQuarters(graphics.device), material, order, layout, MOST_INSTANCES);
    material.setParameter('uPatchReach', this.reach);
    this.followShading();
  }

  add(level: number, x: number, z: number): void {
    if (this.filled === this.capacity * QUARTERS) return;
    const { origin } = this.graphics.stage.view;
    const quarter = this.filled % QUARTERS;
    const at = 3 * (this.filled++ - quarter) + quarter;
    this.floats[at] = x - origin.x;
    this.floats[at + QUARTERS] = z - origin.z;
    this.floats[at + 2 * QUARTERS] = level;
  }

  /** Draws the quarters that were added since the last time. */
  finish(): void {
    const { quality, view } = this.graphics.stage;
    const levels = this.graphics.frame.uCoarsestLevel[0] + 1;
    this.reach[0] = levelReach(0, levels, quality);
    this.reach[1] = levelReach(levels - 1, levels, quality);
    this.reach[3] = levelReach(FIRST_SKYLINE_LEVEL, levels, quality) / (1 << FIRST_SKYLINE_LEVEL);
    while (this.filled % QUARTERS > 0) this.add(0, view.eye.x + NOWHERE_METRES, view.eye.z);
    this.commit(this.filled / QUARTERS);
    this.visible = this.filled > 0;
    this.filled = 0;
    this.followShading();
  }
}
