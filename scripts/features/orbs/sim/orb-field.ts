import type { NoiseFunction2D } from 'simplex-noise';
import type { Ground, Solid } from '../../../core/ground';
import { cellRandom } from '../../../core/math/random';
import { length2 } from '../../../core/math/scalar';
import { worldNoise } from '../../terrain/sim';
import type { OrbSettings } from '../orb-attributes';
import type { Orb } from './score-state';
import type { TakenOrbs } from './taken-orbs';

/** Orbs have faded out by this distance. */
export const ORB_REACH_METRES = 96;
export const MOST_ORBS = 1024;

const NOISE_FREQUENCY = 0.05;
/** The share of its cell that an orb may stray over. */
const SCATTER = 0.7;
const RESURVEY_METRES = 6;
const SURVEY_METRES = ORB_REACH_METRES + RESURVEY_METRES;
/** A survey is spread over this long, which a teleport's blink still hides. */
const SURVEY_SECONDS = 0.08;
/** Trunks and rocks stream in, so the orbs are looked over now and then even by a player who stands still. */
const RESURVEY_SECONDS = 2;
const CLEARANCE_METRES = 0.45;
const MOST_STEPS = 4;

/** Shared by every field, so that a new field never repeats a revision that a reader has seen. */
let surveys = 0;

/** The orbs round the player. Where they are depends on the seed alone. */
export class OrbField {
  orbs: Orb[] = [];
  count = 0;
  revision = 0;
  private readonly noise: NoiseFunction2D;
  /** What the survey under way has found. It changes places with `orbs` when the last column is done. */
  private found: Orb[] = [];
  private foundCount = 0;
  private column = 0;
  private columnsLeft = 0;
  private x = Number.NaN;
  private z = Number.NaN;
  private takenRevision = -1;
  private ageSeconds = 0;

  constructor(
    private readonly ground: Ground,
    private readonly taken: TakenOrbs,
    private readonly settings: OrbSettings,
  ) {
    this.noise = worldNoise(ground.seed, 'orbs');
  }

  update(x: number, z: number, dt: number): void {
    const first = this.revision === 0;
    const retaken = this.takenRevision !== this.taken.revision;
    this.ageSeconds += dt;
    const near = length2(x - this.x, z - this.z) < RESURVEY_METRES;
    if (retaken) this.dropTaken();
    if (retaken || !near || this.ageSeconds >= RESURVEY_SECONDS) this.beginSurvey(x, z);
    if (this.columnsLeft > 0) this.survey(first ? 1 : dt / SURVEY_SECONDS);
  }

  private dropTaken(): void {
    this.takenRevision = this.taken.revision;
    this.orbs = this.orbs.filter(({ column, row }, index) => index < this.count && !this.taken.has(column, row));
    this.count = this.orbs.length;
    this.revision = ++surveys;
  }

  private beginSurvey(x: number, z: number): void {
    const { spacing } = this.settings;
    this.x = x;
    this.z = z;
    this.ageSeconds = this.foundCount = 0;
    this.column = Math.floor((x - SURVEY_METRES) / spacing);
    this.columnsLeft = Math.ceil((x + SURVEY_METRES) / spacing) - this.column;
  }

  /** Looks over the next `share` of the columns. */
  private survey(share: number): void {
    const { spacing, threshold } = this.settings;
    const step = spacing * NOISE_FREQUENCY;
    const columns = Math.min(this.columnsLeft, Math.ceil(share * ((2 * SURVEY_METRES) / spacing + 2)));
    for (const end = this.column + columns; this.column < end; this.column++) {
      for (let row = Math.floor((this.z - SURVEY_METRES) / spacing); row * spacing < this.z + SURVEY_METRES; row++) {
        const hasRoom = this.foundCount < MOST_ORBS;
        if (hasRoom && this.noise(this.column * step, row * step) > threshold) this.place(this.column, row);
      }
    }
    this.columnsLeft -= columns;
    if (this.columnsLeft > 0) return;
    [this.orbs, this.found] = [this.found, this.orbs];
    this.count = this.foundCount;
    this.revision = ++surveys;
  }

  private place(column: number, row: number): void {
    const { ground, settings } = this;
    const x = (column + 0.5 + SCATTER * (cellRandom(column, row, ground.seed) - 0.5)) * settings.spacing;
    const z = (row + 0.5 + SCATTER * (cellRandom(column, row, ground.seed + 1) - 0.5)) * settings.spacing;
    if (length2(x - this.x, z - this.z) > SURVEY_METRES || this.taken.has(column, row)) return;
    if (ground.heightAt(x, z) <= ground.shoreLevel || ground.waterAt(x, z)) return;
    this.found[this.foundCount] ??= { x, y: 0.5, z, column, row };
    const orb = this.found[this.foundCount];
    orb.x = x;
    orb.z = z;
    orb.column = column;
    orb.row = row;
    if (!this.stepClear(orb)) return;
    orb.y = ground.heightAt(orb.x, orb.z) + settings.hover;
    this.foundCount++;
  }

  /** An orb inside a trunk or a rock could be neither seen nor reached. Returns false if it is wedged among several. */
  private stepClear(orb: Orb): boolean {
    for (let step = 0; step < MOST_STEPS; step++) {
      const { x, z } = orb;
      this.ground.visitSolids(x, z, 0.99 * CLEARANCE_METRES, this.stepAside);
      if (orb.x === x && orb.z === z) return true;
    }
    return false;
  }

  private readonly stepAside = (solid: Readonly<Solid>): void => {
    const orb = this.found[this.foundCount];
    const bearing = Math.atan2(orb.z - solid.z, orb.x - solid.x);
    orb.x = solid.x + Math.cos(bearing) * (solid.radius + CLEARANCE_METRES);
    orb.z = solid.z + Math.sin(bearing) * (solid.radius + CLEARANCE_METRES);
  };
}
