import type { GraphicsDevice, Mesh } from 'playcanvas';
import { TAU, wrap } from '../../../core/math/scalar';
import { WORLD_WRAP_METRES } from '../../../core/world-wrap';
import { createMesh, Drawable } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import { billowMetres, type ValleyCloudSettings } from '../sim/cloud-sea';

const SECTORS = 64;
const RINGS = 40;
const DRIFT_METRES_A_SECOND = 1.5;
/** The puffs slide over the heaps by this many tiles of noise a second, which makes the cloud slowly boil. */
const BOILING = 0.0004;
/** Billows of this height fit the world's wrap once. Smaller ones fit it a whole number of times. */
const BROADEST_BILLOW_METRES = 110;

/** Rings round the eye, each wider than the last by the same factor. */
function createRings(device: GraphicsDevice): Mesh {
  const positions: number[] = [];
  const indices: number[] = [];
  for (let ring = 0; ring <= RINGS; ring++) {
    for (let sector = 0; sector < SECTORS; sector++) {
      positions.push(Math.cos((TAU * sector) / SECTORS), Math.sin((TAU * sector) / SECTORS), 1 - ring / RINGS);
      const [here, next] = [ring * SECTORS + sector, ring * SECTORS + ((sector + 1) % SECTORS)];
      if (ring > 0) indices.push(here - SECTORS, next, next - SECTORS, here - SECTORS, here, next);
    }
  }
  return createMesh(device, positions, indices);
}

/** The billowy top of the cloud in the valleys. What lies under it is part of every shader's haze. */
export class CloudSea extends Drawable {
  constructor(graphics: Graphics) {
    const material = createMaterial({ shader: 'cloud-sea', blend: 'over' });
    super(graphics, createRings(graphics.device), material, RENDER_QUEUE.blended + 5);
    this.followShading();
  }

  update({ height, sight }: ValleyCloudSettings, amount: number): void {
    const { frame, stage } = this.graphics;
    const { uValleyCloud: cloud, uCloudSeaDrift: drift } = frame;
    const billows = billowMetres(height, stage.ground.waterLevel);
    cloud[0] = height - billows;
    cloud[1] = (amount * amount) / sight;
    cloud[2] = billows;
    cloud[3] = amount;
    const blown = (DRIFT_METRES_A_SECOND * stage.seconds) / WORLD_WRAP_METRES;
    drift[0] = wrap(-0.9 * blown, 1);
    drift[1] = wrap(-0.4 * blown, 1);
    drift[2] = Math.round(BROADEST_BILLOW_METRES / billows);
    drift[3] = wrap(BOILING * stage.seconds, 1);
    this.followShading();
    this.visible = amount > 0 && stage.view.eye.y > height && stage.chunks !== null;
  }
}
