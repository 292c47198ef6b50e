import { length2, ramp, smoothstep, wrap } from '../../../core/math/scalar';
import { type Point, point } from '../../../core/math/vector';
import { type GroundTile, TILE_TEXELS, type Waterfall } from '../../terrain/sim';
import { WHITE_WATER_SPEEDS } from './white-water';

/** Running water is heard from the clipmap's texels of this level, which keep even the narrowest brook. */
export const HEARD_LEVEL = 1;
const TEXEL_METRES = 1 << HEARD_LEVEL;
export const CURRENT_EARSHOT_METRES = 76;
export const FALL_EARSHOT_METRES = 520;
/** No patch of water is a point, so none grows louder once it is about this near. */
const NEAREST_METRES = 2;

/** Many sources of one sound, added up as an ear would: each mean is weighted by how loud they are there. */
export class Heard {
  power = 0;
  /** The mean way to them. It is 1 long if all lie one way, and 0 among them. */
  readonly way = point();
  metres = 0;
  /** From 0 to 1: how broken the water is, and how much of it there is. */
  rush = 0;
  bulk = 0;

  get focus(): number {
    return length2(length2(this.way.x, this.way.z), this.way.y);
  }

  clear(): void {
    this.power = this.way.x = this.way.y = this.way.z = this.metres = this.rush = this.bulk = 0;
  }

  /** Takes in a source that lies at (x, y, z) from the ear, and is as loud as `power` there. */
  add(x: number, y: number, z: number, power: number, rush: number, bulk: number): void {
    if (power <= 0) return;
    const { way } = this;
    const metres = length2(length2(x, z), y) + 1e-6;
    this.power += power;
    const share = power / this.power;
    way.x += share * (x / metres - way.x);
    way.y += share * (y / metres - way.y);
    way.z += share * (z / metres - way.z);
    this.metres += share * (metres - this.metres);
    this.rush += share * (rush - this.rush);
    this.bulk += share * (bulk - this.bulk);
  }
}

type Tiles = { get(x: number, z: number): Pick<GroundTile, 'shape' | 'water'> | null };

/** Every patch of running water within earshot. Its noise rises steeply with its speed. */
export function hearCurrents(tiles: Tiles, ear: Point, heard: Heard): void {
  heard.clear();
  const reach = CURRENT_EARSHOT_METRES / TEXEL_METRES;
  const [middleX, middleZ] = [Math.round(ear.x / TEXEL_METRES), Math.round(ear.z / TEXEL_METRES)];
  for (let row = middleZ - reach; row <= middleZ + reach; row++) {
    let tile = null;
    for (let column = middleX - reach; column <= middleX + reach; column++) {
      const inTile = wrap(column, TILE_TEXELS);
      if (inTile === 0 || column === middleX - reach)
        tile = tiles.get(Math.floor(column / TILE_TEXELS), Math.floor(row / TILE_TEXELS));
      const at = 4 * (wrap(row, TILE_TEXELS) * TILE_TEXELS + inTile);
      if (!tile || tile.water[at] >= 0) continue;
      const depth = -tile.water[at];
      const speed = length2(tile.water[at + 1], tile.water[at + 2]);
      const x = column * TEXEL_METRES - ear.x;
      const y = tile.shape[at] + tile.shape[at + 1] + depth - ear.y;
      const z = row * TEXEL_METRES - ear.z;
      const squared = x * x + y * y + z * z;
      const fade = smoothstep(CURRENT_EARSHOT_METRES, 0.3 * CURRENT_EARSHOT_METRES, Math.sqrt(squared));
      const power =
        (TEXEL_METRES ** 2 * speed * speed * Math.sqrt(speed) * fade * fade) / (squared + NEAREST_METRES ** 2);
      heard.add(x, y, z, power, ramp(0.5, 0.7 * WHITE_WATER_SPEEDS[1], speed), ramp(0.15, 0.9, depth));
    }
  }
}

/** Every waterfall within earshot. Its noise goes by how much water falls, and how far. */
export function hearFalls(falls: readonly Waterfall[], ear: Point, heard: Heard): void {
  heard.clear();
  for (let index = 0; index < falls.length; index++) {
    const { lip, foot, width } = falls[index];
    const height = lip.y - foot.y;
    const x = foot.x - ear.x;
    const y = foot.y + 0.2 * height - ear.y;
    const z = foot.z - ear.z;
    const squared = x * x + y * y + z * z;
    const fade = smoothstep(FALL_EARSHOT_METRES, 0, Math.sqrt(squared));
    const power = (width * height * Math.sqrt(height) * fade) / (squared + 0.3 * height * height + 40);
    heard.add(x, y, z, power, 1, ramp(10, 150, width * height));
  }
}
