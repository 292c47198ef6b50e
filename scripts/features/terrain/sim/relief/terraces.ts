import type { NoiseFunction2D } from 'simplex-noise';
import { length2, lerp, smoothstep } from '../../../../core/math/scalar';
import type { LandSettings } from '../../land-attributes';
import type { LandEdits } from '../land-edits';
import { worldNoise } from '../noise';
import type { WateredLand } from './inland-water';

const STEP_METRES = 0.5;
/** Inland water stands this far below its banks. */
const FREEBOARD_METRES = 0.2;

/** A river's speed in its middle, in metres a second. */
const CURRENT = 1;

/** Cuts smooth land into terraces, and sinks rivers and lakes into it. Its water drapes over the cliffs, and has no shores. */
export class Terraces implements WateredLand {
  river = 0;
  lake = 0;
  readonly above = Number.POSITIVE_INFINITY;
  readonly across = 0;
  /** Along the channel, and down the land as it was before the cut. */
  flowX = 0;
  flowZ = 0;
  private readonly ramps: NoiseFunction2D;
  private readonly rivers: NoiseFunction2D;
  private readonly lakes: NoiseFunction2D;

  constructor(
    private readonly land: LandSettings,
    private readonly smoothHeightAt: (x: number, z: number) => number,
    private readonly edits: LandEdits,
  ) {
    this.ramps = worldNoise(land.seed, 'ramps');
    this.rivers = worldNoise(land.seed, 'rivers');
    this.lakes = worldNoise(land.seed, 'lakes');
  }

  get depth(): number {
    return Math.max(this.river, this.lake) * this.land.inlandWater.depth - FREEBOARD_METRES;
  }

  heightAt(x: number, z: number): number {
    const { terraces, inlandWater } = this.land;
    const { step, cliffWidth, ramps } = terraces;
    const smooth = this.smoothHeightAt(x, z);
    const riseX = (this.smoothHeightAt(x + STEP_METRES, z) - smooth) / STEP_METRES;
    const riseZ = (this.smoothHeightAt(x, z + STEP_METRES) - smooth) / STEP_METRES;
    this.findRiver(x, z, riseX, riseZ);
    this.lake = 0;
    let height = smooth;
    if (step > 0) {
      const edge = Math.round(smooth / step) * step;
      // Measured along the ground, so that a cliff is as steep on a gentle hill as on a sharp one.
      const slope = Math.max(0.02, length2(riseX, riseZ));
      const fromEdge = (smooth - edge) / slope;
      const halfWidth = Math.min(cliffWidth, step / slope) / 2;
      const terraced = edge + step * (smoothstep(-halfWidth, halfWidth, fromEdge) - 0.5);
      const ramp = ramps > 0 ? smoothstep(0.45, 0.75, this.ramps(x / 45, z / 45) + 2 * ramps - 0.25) : 0;
      height = lerp(terraced, smooth, ramp);
      const level = smoothstep(cliffWidth, cliffWidth + 4, Math.abs(fromEdge)) * smoothstep(0.05, 0, ramp);
      this.lake =
        inlandWater.lakes > 0 ? level * smoothstep(0.65, 0.8, this.lakes(x / 60, z / 60) + 2 * inlandWater.lakes) : 0;
    }
    height -= inlandWater.depth * Math.max(this.river, this.lake);
    // A `level` edit fills the bed in, and water that stayed would stand in a heap on top.
    const left = this.edits.unlevelled(x, z);
    this.river *= left;
    this.lake *= left;
    const current = CURRENT * Math.min(1, 3 * this.river);
    this.flowX *= current;
    this.flowZ *= current;
    return this.edits.reshape(x, z, height);
  }

  /** A river follows the line along which a noise is zero. */
  private findRiver(x: number, z: number, riseX: number, riseZ: number): void {
    const { riverWidth, riverFrequency } = this.land.inlandWater;
    if (riverWidth === 0) return;
    const here = this.courseAt(x * riverFrequency, z * riverFrequency);
    const acrossX = this.courseAt((x + 1) * riverFrequency, z * riverFrequency) - here;
    const acrossZ = this.courseAt(x * riverFrequency, (z + 1) * riverFrequency) - here;
    const steepness = length2(acrossX, acrossZ) + 1e-9;
    const downhill = acrossZ * riseX - acrossX * riseZ > 0 ? 1 : -1;
    this.river = smoothstep(riverWidth / 2 + 1, Math.max(0, riverWidth / 2 - 1.5), Math.abs(here) / steepness);
    this.flowX = (-acrossZ * downhill) / steepness;
    this.flowZ = (acrossX * downhill) / steepness;
  }

  private courseAt(u: number, v: number): number {
    // Simplex noise is always 0 at the origin, which would start every player in a river.
    return this.rivers(u + 7.3, v + 2.1) + 0.1 * this.rivers(4 * u + 50, 4 * v);
  }
}
