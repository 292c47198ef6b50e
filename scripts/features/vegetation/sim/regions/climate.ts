import type { NoiseFunction2D } from 'simplex-noise';
import { cellRandom } from '../../../../core/math/random';
import { length2, lerp, smoothstep } from '../../../../core/math/scalar';
import { CellCache, worldNoise } from '../../../terrain/sim';
import type { RegionSettings } from '../../region-attributes';

/** How far a district's middle strays from its place on the grid, and how far noise bends its borders, in districts. */
const [JITTER, BEND] = [0.28, 0.15];
/** A climate is partly chance and partly a trend, which takes this many districts to turn. */
const TREND = { share: 0.33, districts: 5 };

/** Rows are laid as bricks are, which makes districts six-sided. */
const staggerOf = (row: number): number => (row & 1) / 2;

interface District {
  /** Its middle, in districts. */
  u: number;
  v: number;
  /** The numbers of the regions, from the one that likes its climate best. */
  ranking: number[];
}

/** Divides the land into Voronoi cells with bent borders. Each is a district, which has one warmth and one wetness. */
export class Climate {
  /** After `survey`: the nine districts round that spot, and the share that each has in it. */
  readonly districts: District[] = [];
  readonly shares = new Float64Array(9);
  readonly noise: NoiseFunction2D;
  /** In metres. */
  readonly blend: number;
  private readonly cells = new CellCache(16, (column, row) => this.districtAt(column, row));

  constructor(
    private readonly seed: number,
    private readonly settings: RegionSettings,
  ) {
    this.noise = worldNoise(seed, 'regions');
    this.blend = Math.min(settings.climate.blend, settings.climate.across / 3);
  }

  survey(x: number, z: number): void {
    const { districts, shares, noise } = this;
    const { across } = this.settings.climate;
    const u = x / across + BEND * noise((1.3 * x) / across, (1.3 * z) / across);
    const v = z / across + BEND * noise((1.3 * x) / across + 57.1, (1.3 * z) / across);
    let nearest = Number.POSITIVE_INFINITY;
    for (let at = 0; at < 9; at++) {
      const row = Math.round(v) + Math.floor(at / 3) - 1;
      districts[at] = this.cells.get(Math.round(u - staggerOf(row)) + (at % 3) - 1, row);
      shares[at] = length2(districts[at].u - u, districts[at].v - v);
      nearest = Math.min(nearest, shares[at]);
    }
    let total = 0;
    for (let at = 0; at < 9; at++) {
      shares[at] = smoothstep(this.blend / across, 0, shares[at] - nearest);
      total += shares[at];
    }
    for (let at = 0; at < 9; at++) shares[at] /= total;
  }

  private districtAt(column: number, row: number): District {
    const { regions } = this.settings;
    const luck = (draw: number): number => cellRandom(column, row, this.seed * 16 + 611_953 + draw);
    const [warmth, wetness] = [0, 1].map((draw) => {
      const trend = this.noise(column / TREND.districts + 113.7 * (draw + 1), row / TREND.districts);
      return lerp(luck(draw), 0.5 + trend, TREND.share);
    });
    // Regions that like the same climate take it in turns.
    const misfits = regions.map(
      ({ likes }, index) => length2(likes.warmth - warmth, likes.wetness - wetness) + 0.02 * luck(4 + index),
    );
    return {
      u: column + staggerOf(row) + JITTER * (2 * luck(2) - 1),
      v: row + JITTER * (2 * luck(3) - 1),
      ranking: [...regions.keys()].sort((a, b) => misfits[a] - misfits[b]),
    };
  }
}
