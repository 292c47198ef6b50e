import { PIXELFORMAT_RGBA16F } from 'playcanvas';
import { length2, smoothstep, wrap } from '../../../core/math/scalar';
import { writePoint } from '../../../engine/frame-uniforms';
import type { Graphics } from '../../../engine/graphics';
import { SlicedPass } from '../../../engine/sliced-pass';
import { UPKEEP } from '../../../engine/time-slice';
import type { ChunkStream } from '../streaming/chunk-stream';

const SIZE = 512;
const SLICES = 32;
const MOST_SLICES_A_FRAME = 8;
/** Air bends a setting sun's light down by about this sine, and summits see over the earth's curve. It is alpenglow's. */
const LIFT = 0.035;
/** A shadow 5 km long moves by less than a metre in this turn. */
const TURN_BEFORE_REDRAW = 1e-4;

/** The shadows that ranges throw across valleys and on each other, as a coarse map of all the land in reach. */
export class RangeShade extends SlicedPass {
  private readonly towards = new Float32Array(3);
  private readonly light = new Float32Array(3);
  private readonly drawnFrom = new Float32Array(3);
  private drawnRevision = -1;
  private slicesOwed = 0;

  constructor(
    graphics: Graphics,
    private readonly chunks: ChunkStream,
  ) {
    const size = { width: SIZE, height: SIZE, slices: SLICES };
    super(graphics, {
      shader: 'range-shade',
      ...size,
      repeats: 'both',
      format: PIXELFORMAT_RGBA16F,
      features: ['FAR_LAND'],
    });
    graphics.setUniform('uRangeShade', this.texture);
  }

  update(): void {
    const { graphics, chunks, light, drawnFrom } = this;
    const { view, loading } = graphics.stage;
    const span = 2 ** Math.ceil(Math.log2(2 * chunks.reachMetres));
    const place = graphics.frame.uRangeShadePlace;
    place[0] = wrap(view.origin.x / span, 1);
    place[1] = wrap(view.origin.z / span, 1);
    place[2] = 1 / span;
    if (!loading.finished && chunks.progress < 1) return;

    // The key light's own direction moves in steps, which so long a shadow would show.
    const { towards } = this;
    writePoint(towards, graphics.stage.sky.keyDirection);
    const run = Math.max(length2(towards[0], towards[2]), 0.05);
    light[0] = towards[0] / run;
    light[1] = towards[2] / run;
    light[2] = Math.max(towards[1] + LIFT * smoothstep(0.12, 0, towards[1]), 0) / run;
    graphics.setUniform('uRangeLight', light);
    let turned = 0;
    for (let axis = 0; axis < 3; axis++) turned += Math.abs(towards[axis] - drawnFrom[axis]);
    if (turned > TURN_BEFORE_REDRAW || this.drawnRevision !== chunks.groundRevision) {
      drawnFrom.set(towards);
      this.drawnRevision = chunks.groundRevision;
      this.slicesOwed = SLICES;
    }
    // A racing sun needs the bands sooner, or they would show shadows from different hours.
    const pace = Math.min(MOST_SLICES_A_FRAME, Math.floor(turned * 1500) + Number(UPKEEP.isDue(graphics.app)));
    const slices = Math.min(this.slicesOwed, loading.finished ? pace : SLICES);
    this.advance(slices);
    this.slicesOwed -= slices;
  }

  override destroy(): void {
    this.graphics.release('uRangeShade', this.texture);
    super.destroy();
  }
}
