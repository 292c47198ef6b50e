import type { GraphicsDevice, Mesh } from 'playcanvas';
import { createMesh, Drawable } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import {
  affordedShare,
  BEAM_SEGMENTS,
  type BeamSettings,
  beamCells,
  beamReach,
  beamStrength,
  cellsWithin,
} from '../sim/beams';

const CELLS = beamCells();

/** A strip for each square. A vertex is its side and its place along the strip, each from −1 to 1, and the square. */
function createStrips(device: GraphicsDevice): Mesh {
  const positions: number[] = [];
  const indices: number[] = [];
  for (const [x, z] of CELLS) {
    for (let joint = 0; joint <= BEAM_SEGMENTS; joint++) {
      const at = positions.length / 4;
      const along = (2 * joint) / BEAM_SEGMENTS - 1;
      positions.push(-1, along, x, z, 1, along, x, z);
      if (joint > 0) indices.push(at - 2, at - 1, at + 1, at - 2, at + 1, at);
    }
  }
  return createMesh(device, positions, indices, 4);
}

/** Every shaft in one draw. The vertex shader finds the gaps in the shadow map, so nothing is ever uploaded. */
export class BeamDraw extends Drawable {
  private readonly beams = new Float32Array(4);
  private readonly shape = new Float32Array(3);

  constructor(graphics: Graphics) {
    const material = createMaterial({ shader: 'sunbeam', blend: 'over', twoSided: true });
    super(graphics, createStrips(graphics.device), material, RENDER_QUEUE.blended + 8);
    material.setParameter('uBeams', this.beams);
    material.setParameter('uBeamShape', this.shape);
  }

  update(settings: BeamSettings): void {
    const { beams, shape } = this;
    const { stage } = this.graphics;
    const reach = beamReach(stage.quality);
    beams[0] = beamStrength(stage, settings);
    beams[1] = reach;
    beams[2] = affordedShare(stage.quality);
    beams[3] = settings.mistGain;
    shape[0] = settings.width[0] / 2;
    shape[1] = settings.width[1] / 2;
    shape[2] = settings.length / 2;
    this.visible = beams[0] > 0;
    (this.instance.mesh as Mesh).primitive[0].count = 6 * BEAM_SEGMENTS * Math.min(CELLS.length, cellsWithin(reach));
  }
}
