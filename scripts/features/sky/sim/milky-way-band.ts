import { Rotation_GAL_EQJ } from 'astronomy-engine';
import { TAU, wrap } from '../../../core/math/scalar';
import { add, scale, type Vector } from '../../../core/math/vector';
import { type MilkyWayMap, onSphere } from './star-data';

const CELL_TEXELS = 8;

export interface Band {
  /** On J2000 equatorial axes. */
  directions: number[];
  uvs: number[];
  indices: number[];
}

/** Looks one texel past the cell's edges, as filtering does. */
function hasLight({ width, light }: MilkyWayMap, left: number, bottom: number): boolean {
  for (let y = bottom - 1; y <= bottom + CELL_TEXELS; y++) {
    for (let x = left - 1; x <= left + CELL_TEXELS; x++) {
      if (light[y * width + wrap(x, width)] > 0) return true;
    }
  }
  return false;
}

/** A mesh over just the part of the sky where the map has light, so that the rest costs no fill. */
export function milkyWayBand(map: MilkyWayMap): Band {
  const { width, height } = map;
  const axes = Rotation_GAL_EQJ().rot as unknown as Vector[];
  const row = width / CELL_TEXELS + 1;
  const band: Band = { directions: [], uvs: [], indices: [] };
  for (let y = 0; y <= height; y += CELL_TEXELS) {
    for (let x = 0; x <= width; x += CELL_TEXELS) {
      const at = band.uvs.length / 2;
      const galactic = onSphere((x / width) * TAU, ((y - height / 2) / width) * TAU);
      band.directions.push(...add(add(scale(axes[0], galactic[0]), axes[1], galactic[1]), axes[2], galactic[2]));
      band.uvs.push(x / width, y / height);
      if (x < width && y < height && hasLight(map, x, y)) {
        band.indices.push(at, at + 1, at + row, at + row, at + 1, at + row + 1);
      }
    }
  }
  return band;
}
