import {
  decodeHeights,
  HEIGHT_TILE,
  type HeldHeightmap,
  measure,
  samplesAt,
  tileKey,
} from '../../../../core/heightmap';
import { clamp, length2 } from '../../../../core/math/scalar';
import type { LandSettings } from '../../land-attributes';
import { writeWeights } from '../catmull-rom';

const { side, border } = HEIGHT_TILE;

/** A heightmap in its place in the world. It answers from the finest level that is both wanted and at hand. */
export class Pyramid {
  /** Its edges, its measures, and those of a pixel of its finest level, all in metres. */
  readonly north: number;
  readonly west: number;
  readonly width: number;
  readonly length: number;
  readonly lowest: number;
  readonly highest: number;
  readonly pixelWidth: number;
  readonly pixelLength: number;
  readonly topLevel: number;
  /** After `heightAt`: how far the land rises there in a metre. */
  slope = 0;
  private top?: Float32Array;
  private readonly eastwards = new Float64Array(8);
  private readonly southwards = new Float64Array(8);

  constructor(
    readonly held: HeldHeightmap,
    place: LandSettings['heightmap'],
  ) {
    const { asset } = held;
    ({ width: this.width, length: this.length, lowest: this.lowest, highest: this.highest } = measure(asset, place));
    this.north = place.x + this.length / 2;
    this.west = place.z - this.width / 2;
    this.pixelWidth = this.width / asset.columns;
    this.pixelLength = this.length / asset.rows;
    this.topLevel = asset.steps.length - 1;
  }

  pixelMetres(level: number): number {
    return Math.min(this.pixelWidth, this.pixelLength) * 2 ** level;
  }

  /** The level whose pixels are most like samples so far apart. No land is drawn finer than a metre. */
  levelFor(grain: number): number {
    return clamp(Math.round(Math.log2(Math.max(1, grain) / this.pixelMetres(0))), 0, this.topLevel);
  }

  /** The metres from a spot to the map. It is below 0 inside. */
  distanceTo(x: number, z: number): number {
    const north = Math.abs(x - this.north + this.length / 2) - this.length / 2;
    const east = Math.abs(z - this.west - this.width / 2) - this.width / 2;
    return Math.min(0, Math.max(north, east)) + length2(Math.max(0, north), Math.max(0, east));
  }

  /** The keys of a level's tiles that come within `metres` of a spot. */
  *tilesNear(x: number, z: number, metres: number, level: number): Generator<number> {
    const { columns, rows } = this.held.asset;
    const [tileWidth, tileLength] = [this.pixelWidth * (side << level), this.pixelLength * (side << level)];
    for (let row = 0; level < this.topLevel && row * side < samplesAt(level, rows); row++) {
      const north = Math.max(0, Math.abs(this.north - (row + 0.5) * tileLength - x) - tileLength / 2);
      for (let column = 0; north < metres && column * side < samplesAt(level, columns); column++) {
        const east = Math.max(0, Math.abs(this.west + (column + 0.5) * tileWidth - z) - tileWidth / 2);
        if (length2(north, east) < metres) yield tileKey(level, column, row);
      }
    }
  }

  /** At so many metres south and east of its corner, which must be on it. */
  heightAt(south: number, east: number, finest: number): number {
    for (let level = finest; ; level++) {
      const across = east / (this.pixelWidth * (1 << level)) - 0.5;
      const down = south / (this.pixelLength * (1 << level)) - 0.5;
      if (level === this.topLevel) return this.topHeightAt(across, down);
      const column = Math.floor(Math.max(0, across) / side);
      const row = Math.floor(Math.max(0, down) / side);
      const tile = this.held.tiles.get(tileKey(level, column, row));
      if (tile) return this.spline(tile, side + 2 * border, across - column * side, down - row * side, level);
    }
  }

  private topHeightAt(across: number, down: number): number {
    const { columns, top, steps } = this.held.asset;
    const stride = samplesAt(this.topLevel, columns) + 2 * border;
    this.top ??= decodeHeights(top, stride, steps[this.topLevel]);
    return this.spline(this.top, stride, across, down, this.topLevel);
  }

  private spline(heights: Float32Array, stride: number, across: number, down: number, level: number): number {
    const { eastwards, southwards } = this;
    const first = (Math.floor(down) + border - 1) * stride + Math.floor(across) + border - 1;
    writeWeights(across - Math.floor(across), eastwards);
    writeWeights(down - Math.floor(down), southwards);
    let share = 0;
    let riseEast = 0;
    let riseSouth = 0;
    for (let row = 0; row < 4; row++) {
      for (let column = 0; column < 4; column++) {
        const height = heights[first + row * stride + column];
        share += height * eastwards[column] * southwards[row];
        riseEast += height * eastwards[4 + column] * southwards[row];
        riseSouth += height * eastwards[column] * southwards[4 + row];
      }
    }
    const range = this.highest - this.lowest;
    this.slope = (range * length2(riseEast / this.pixelWidth, riseSouth / this.pixelLength)) / (1 << level);
    return this.lowest + range * share;
  }
}
