import type { Ground, Solid } from '../../../core/ground';
import { byte, length2, ramp, saturate, smoothstep } from '../../../core/math/scalar';

export const STONE_WAKE_TEXELS = 256;
export const STONE_WAKE_METRES = 64;
const TEXEL_METRES = STONE_WAKE_METRES / STONE_WAKE_TEXELS;
/** No wake is longer, and none is painted farther than this from the middle, or it would wrap round into view. */
const LONGEST_METRES = 6;
const REACH_METRES = STONE_WAKE_METRES / 2;
/** Water still breaks over a stone that is this far under it. */
const DROWNED_METRES = 0.3;

/** The foam at a spot that lies `down` metres downstream of a stone's middle, and `aside` metres to one side. */
function foamAt(down: number, aside: number, radius: number, length: number): number {
  const gap = length2(down, aside) - radius;
  // The water heaps up before the stone, parts round it, and closes in a tail.
  const collar = smoothstep(0.45, 0, gap) * (down < 0 ? 1 : 0.75);
  const along = saturate(down / (radius + length));
  const arms = smoothstep(0.4 + 0.3 * along, 0, Math.abs(Math.abs(aside) - radius * (0.9 + 0.5 * along)));
  const tail = smoothstep(radius + 0.2, 0, Math.abs(aside));
  return Math.max(collar, down > 0 ? (1 - along) * Math.max(0.8 * arms * (1 - 0.5 * along), 0.7 * tail) : 0);
}

/** A map of the foam round whatever stands in a current: stones, trunks and piers. It wraps round as the land's maps do. */
export class StoneWakes {
  readonly texels = new Uint8Array(STONE_WAKE_TEXELS * STONE_WAKE_TEXELS);
  private ground!: Ground;
  private x = 0;
  private z = 0;
  private painted = false;

  /** Paints it afresh round a spot. Returns false if it was blank, and still is. */
  paint(ground: Ground, x: number, z: number): boolean {
    const wasPainted = this.painted;
    if (wasPainted) this.texels.fill(0);
    this.ground = ground;
    this.x = x;
    this.z = z;
    this.painted = false;
    ground.visitSolids(x, z, REACH_METRES, this.paintStone);
    return wasPainted || this.painted;
  }

  private readonly paintStone = ({ x, z, radius, top }: Readonly<Solid>): void => {
    const water = this.ground.waterAt(x, z);
    if (!water) return;
    const speed = length2(water.flow.x, water.flow.z);
    const strength = ramp(-0.1, 1.3, speed) * ramp(-DROWNED_METRES, 0, top - water.surface);
    if (speed < 0.1 || strength === 0) return;
    this.painted = true;
    const [wayX, wayZ] = [water.flow.x / speed, water.flow.z / speed];
    const length = Math.min(LONGEST_METRES, (1.5 + 3 * radius) * Math.sqrt(speed));
    const [middleX, middleZ] = [x + (wayX * length) / 2, z + (wayZ * length) / 2];
    const half = length / 2 + 1.4 * radius + 0.5;
    for (let row = Math.floor((middleZ - half) / TEXEL_METRES); row * TEXEL_METRES < middleZ + half; row++) {
      for (let column = Math.floor((middleX - half) / TEXEL_METRES); column * TEXEL_METRES < middleX + half; column++) {
        const north = (column + 0.5) * TEXEL_METRES;
        const east = (row + 0.5) * TEXEL_METRES;
        if (Math.max(Math.abs(north - this.x), Math.abs(east - this.z)) > REACH_METRES) continue;
        const down = (north - x) * wayX + (east - z) * wayZ;
        const foam = strength * foamAt(down, (east - z) * wayX - (north - x) * wayZ, radius, length);
        const at = (row & (STONE_WAKE_TEXELS - 1)) * STONE_WAKE_TEXELS + (column & (STONE_WAKE_TEXELS - 1));
        this.texels[at] = Math.max(this.texels[at], byte(foam));
      }
    }
  };
}
