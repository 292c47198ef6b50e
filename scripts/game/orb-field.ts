import type { NoiseFunction2D } from 'simplex-noise';
import { cellRandom } from '../math/random';
import { length2 } from '../math/scalar';
import type { Ground, Solid } from '../state/ground';
import type { Orb } from '../state/score-state';
import { worldNoise } from '../world/noise';
import type { OrbSettings } from './orb-attributes';
import type { TakenOrbs } from './taken-orbs';

/** Orbs have faded out by this distance. */
export const ORB_REACH_METRES = 96;
export const MOST_ORBS = 1024;

const NOISE_FREQUENCY = 0.05;
/** The share of its cell that an orb may stray over. */
const SCATTER = 0.7;
const RESURVEY_METRES = 6;
/** Trunks and rocks stream in, so the orbs are looked over now and then even by a player who stands still. */
const RESURVEY_SECONDS = 2;
const CLEARANCE_METRES = 0.45;
const MOST_STEPS = 4;

/** Shared by every field, so that a new field never repeats a revision that a reader has seen. */
let surveys = 0;

/** The orbs round the player. Where they are depends on the seed alone. */
export class OrbField {
  readonly orbs: Orb[] = [];
  count = 0;
  revision = 0;
  private readonly noise: NoiseFunction2D;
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
    this.ageSeconds += dt;
    const near = length2(x - this.x, z - this.z) < RESURVEY_METRES;
    if (near && this.ageSeconds < RESURVEY_SECONDS && this.takenRevision === this.taken.revision) return;
    this.x = x;
    this.z = z;
    this.ageSeconds = 0;
    this.takenRevision = this.taken.revision;
    this.survey();
  }

  private survey(): void {
    const { spacing, threshold } = this.settings;
    const reach = ORB_REACH_METRES + RESURVEY_METRES;
    const step = spacing * NOISE_FREQUENCY;
    this.count = 0;
    this.revision = ++surveys;
    for (let column = Math.floor((this.x - reach) / spacing); column * spacing < this.x + reach; column++) {
      for (let row = Math.floor((this.z - reach) / spacing); row * spacing < this.z + reach; row++) {
        if (this.count < MOST_ORBS && this.noise(column * step, row * step) > threshold) this.place(column, row, reach);
      }
    }
  }

  private place(column: number, row: number, reach: number): void {
    const { ground, settings } = this;
    const x = (column + 0.5 + SCATTER * (cellRandom(column, row, ground.seed) - 0.5)) * settings.spacing;
    const z = (row + 0.5 + SCATTER * (cellRandom(column, row, ground.seed + 1) - 0.5)) * settings.spacing;
    if (length2(x - this.x, z - this.z) > reach || this.taken.has(column, row)) return;
    if (ground.heightAt(x, z) <= ground.shoreLevel) return;
    this.orbs[this.count] ??= { x, y: 0.5, z, column, row };
    const orb = this.orbs[this.count];
    orb.x = x;
    orb.z = z;
    orb.column = column;
    orb.row = row;
    if (!this.stepClear(orb)) return;
    orb.y = ground.heightAt(orb.x, orb.z) + settings.hover;
    this.count++;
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
    const orb = this.orbs[this.count];
    const bearing = Math.atan2(orb.z - solid.z, orb.x - solid.x);
    orb.x = solid.x + Math.cos(bearing) * (solid.radius + CLEARANCE_METRES);
    orb.z = solid.z + Math.sin(bearing) * (solid.radius + CLEARANCE_METRES);
  };
}
