import { colour, list, quantity, type Settings, span } from '../../../core/attributes';
import type { Ground } from '../../../core/ground';
import { cellRandom } from '../../../core/math/random';
import { lerp, smoothstep, TAU, wrap } from '../../../core/math/scalar';
import type { Stage } from '../../../core/stage';

/** The grid of homes is this many cells each way, and scrolls with the player. */
const CELLS = 21;
export const MOST_FIREFLIES = CELLS * CELLS;
/** Its place from the floating origin and how far it drifts; the ground's slope, and two numbers of its own. */
export const FIREFLY_FLOATS = 8;
/** A home takes a dozen heights to work out, so nightfall or a teleport fills the grid over half a second. */
const NEW_HOMES_A_FRAME = 12;

export const fireflyAttributes = {
  spacing: quantity(
    2.4,
    [0.5, 20],
    'm',
    'The ground has one firefly to a square this wide. They show for ten squares.',
  ),
  height: span([0.6, 2.2], [0.3, 20], 'm', 'How high above the ground they hover.'),
  drift: span([0.5, 1.5], [0, 4], 'm', 'How far each strays from its home.'),
  glowSize: quantity(0.2, [0.02, 2], 'm', 'The width of the glow round each.'),
  colours: list(colour('#ffe45c', 'A colour.'), ['#ffe45c', '#a8ff5a'], 2, 'Each is one of these.'),
  wakeBelow: quantity(-0.05, [-1, 1], '', 'They come out while the sine of the sun’s altitude is below this.'),
  rainShyness: quantity(0.8, [0, 1], '', 'The share that the heaviest rain keeps in.'),
};

export type FireflySettings = Settings<typeof fireflyAttributes>;

/** The share of fireflies that are out, for the hour and the weather. */
export function firefliesOut({ sky, weather }: Stage, { wakeBelow, rainShyness }: FireflySettings): number {
  const night = smoothstep(wakeBelow, wakeBelow - 0.04, sky.sun.direction.y);
  const snow = smoothstep(0, 0.15, Math.max(weather.snow, weather.snowCover));
  return night * (1 - rainShyness * weather.rain) * (1 - snow);
}

function isHabitable(ground: Ground, x: number, z: number): boolean {
  const y = ground.heightAt(x, z);
  const dry = y > ground.shoreLevel && !ground.waterAt(x, z);
  return dry && y < Math.min(ground.treeline, ground.snowline);
}

/** Gives each square of ground near the player a firefly, if all of its round is over dry land below the treeline. */
export class FireflyHomes {
  /** By cell, wrapping round: which cell it was worked out for, and its home, whose height is NaN if it has none. */
  private readonly cells = Array.from({ length: MOST_FIREFLIES }, () => ({
    column: Number.NaN,
    row: 0,
    x: 0,
    y: 0,
    z: 0,
    drift: 0,
    slopeX: 0,
    slopeZ: 0,
  }));
  private column = Number.NaN;
  private row = 0;
  private originX = 0;
  private originZ = 0;
  private ground: Ground | null = null;

  constructor(
    private readonly stage: Stage,
    private readonly settings: FireflySettings,
  ) {}

  /** Every home within this distance of the eye has been written. */
  get reachMetres(): number {
    return ((CELLS - 1) / 2) * this.settings.spacing;
  }

  /** Works everything out afresh at the next `write`. */
  forget(): void {
    this.column = Number.NaN;
    for (const cell of this.cells) cell.column = Number.NaN;
  }

  /** Writes the homes to `out` and returns their number, or −1 if they are as they were. */
  write(out: Float32Array): number {
    const { eye, origin } = this.stage.view;
    if (this.ground !== this.stage.ground) this.forget();
    this.ground = this.stage.ground;
    const column = Math.floor(eye.x / this.settings.spacing) - (CELLS - 1) / 2;
    const row = Math.floor(eye.z / this.settings.spacing) - (CELLS - 1) / 2;
    if (column === this.column && row === this.row && origin.x === this.originX && origin.z === this.originZ) return -1;
    this.column = column;
    this.row = row;
    this.originX = origin.x;
    this.originZ = origin.z;
    let count = 0;
    let allowed = this.stage.loading.finished ? NEW_HOMES_A_FRAME : MOST_FIREFLIES;
    for (let index = 0; index < MOST_FIREFLIES; index++) {
      const homeColumn = column + (index % CELLS);
      const homeRow = row + Math.floor(index / CELLS);
      const home = this.cells[wrap(homeRow, CELLS) * CELLS + wrap(homeColumn, CELLS)];
      if (home.column !== homeColumn || home.row !== homeRow) {
        if (--allowed < 0) continue;
        this.settle(home, homeColumn, homeRow);
      }
      if (Number.isNaN(home.y)) continue;
      const at = FIREFLY_FLOATS * count++;
      out[at] = home.x - origin.x;
      out[at + 1] = home.y;
      out[at + 2] = home.z - origin.z;
      out[at + 3] = home.drift;
      out[at + 4] = home.slopeX;
      out[at + 5] = home.slopeZ;
      out[at + 6] = cellRandom(home.column, home.row, 11);
      out[at + 7] = cellRandom(home.column, home.row, 12);
    }
    if (allowed < 0) this.column = Number.NaN;
    return count;
  }

  private settle(home: FireflyHomes['cells'][number], column: number, row: number): void {
    const { ground } = this.stage;
    const { spacing, drift, height } = this.settings;
    const x = (column + cellRandom(column, row, ground.seed + 1)) * spacing;
    const z = (row + cellRandom(column, row, ground.seed + 2)) * spacing;
    home.column = column;
    home.row = row;
    home.x = x;
    home.z = z;
    home.drift = lerp(drift[0], drift[1], cellRandom(column, row, 13));
    home.y = ground.heightAt(x, z) + lerp(height[0], height[1], cellRandom(column, row, 14) ** 2);
    home.slopeX = (ground.heightAt(x + 1, z) - ground.heightAt(x - 1, z)) / 2;
    home.slopeZ = (ground.heightAt(x, z + 1) - ground.heightAt(x, z - 1)) / 2;
    let habitable = isHabitable(ground, x, z);
    for (let spoke = 0; habitable && spoke < 8; spoke++) {
      // The corners of an octagon that holds the whole round.
      const reach = 1.1 * home.drift;
      habitable = isHabitable(ground, x + reach * Math.cos((spoke * TAU) / 8), z + reach * Math.sin((spoke * TAU) / 8));
    }
    if (!habitable) home.y = Number.NaN;
  }
}
