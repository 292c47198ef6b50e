import type { NoiseFunction2D } from 'simplex-noise';
import type { HeldHeightmap } from '../../../../core/heightmap';
import { length2, lerp, smoothstep, wrap } from '../../../../core/math/scalar';
import type { LandSettings } from '../../land-attributes';
import { worldNoise } from '../noise';
import { Pyramid } from './pyramid';

/** The blend takes this many metres for each that the edge is high, which keeps its own slope under 25°. */
const BLEND = { metresAMetre: 3.5, leastMetres: 200 };
const EDGE_SAMPLES = 64;
/** Detail is noise from the length of a few pixels down to a few metres, as deep as this share of each length. */
const DETAIL = { pixels: 2.5, longestMetres: 160, shortestMetres: 3, falling: 2.3, depth: 0.045 };
/** Beyond the edge, the map is bent by up to this share of the distance, so that it is not seen to be mirrored. */
const BEND = 0.3;

/** Goes to and fro between 0 and `length`. */
const mirrored = (metres: number, length: number): number => length - Math.abs(wrap(metres, 2 * length) - length);

/** A heightmap with close-up detail, set into the endless land. Round it, its own reflection fades into that land. */
export class MappedLand {
  readonly pyramid: Pyramid;
  /** Beyond this distance from the map, the land is the same whichever tiles are at hand. */
  readonly fringeMetres: number;
  private readonly blendMetres: number;
  private readonly noise: NoiseFunction2D;
  private readonly detail: number;

  constructor(
    { heightmap, seed, ranges }: LandSettings,
    held: HeldHeightmap,
    private readonly endless: (x: number, z: number, grain?: number) => number,
  ) {
    this.pyramid = new Pyramid(held, heightmap);
    this.noise = worldNoise(seed, 'heightmap');
    this.detail = heightmap.detail;
    const gap = Math.max(ranges.height, this.highestEdge());
    this.blendMetres = heightmap.blend || Math.max(BLEND.leastMetres, BLEND.metresAMetre * gap);
    this.fringeMetres = Math.min(this.blendMetres, 2 * this.pyramid.pixelMetres(this.pyramid.topLevel));
  }

  /** With `topOnly` it reads no tiles, so its answer never changes. */
  heightAt(x: number, z: number, grain = 0, topOnly = false): number {
    const { pyramid, blendMetres, fringeMetres, noise } = this;
    const beyond = pyramid.distanceTo(x, z);
    if (beyond >= blendMetres) return this.endless(x, z, grain);
    let south = pyramid.north - x;
    let east = z - pyramid.west;
    if (beyond > fringeMetres) {
      const bend = BEND * Math.min(beyond - fringeMetres, 0.4 * pyramid.width);
      south += bend * noise((1.5 * x) / pyramid.width + 30, (1.5 * z) / pyramid.width);
      east += bend * noise((1.5 * x) / pyramid.width, (1.5 * z) / pyramid.width + 30);
    }
    south = mirrored(south, pyramid.length);
    east = mirrored(east, pyramid.width);
    const fine = topOnly ? 0 : smoothstep(fringeMetres, 0, beyond);
    let height = fine > 0 ? fine * this.detailed(x, z, south, east, pyramid.levelFor(grain), grain) : 0;
    if (fine < 1) height += (1 - fine) * this.detailed(x, z, south, east, pyramid.topLevel, grain);
    return beyond > 0 ? lerp(height, this.endless(x, z, grain), smoothstep(0, blendMetres, beyond)) : height;
  }

  /** Level ground is left as the map has it. The steeper it is, the rougher, and the more its humps turn to ribs. */
  private detailed(x: number, z: number, south: number, east: number, level: number, grain: number): number {
    const { pyramid } = this;
    const height = pyramid.heightAt(south, east, level);
    const roughness = this.detail * Math.min(1, pyramid.slope);
    if (roughness === 0) return height;
    const craggy = smoothstep(0.5, 1.1, pyramid.slope);
    const shortest = Math.max(DETAIL.shortestMetres, 2 * grain);
    let sum = 0;
    let metres = Math.min(DETAIL.longestMetres, DETAIL.pixels * pyramid.pixelMetres(0));
    for (; metres > shortest; metres /= DETAIL.falling) {
      const hump = this.noise(x / metres + metres, z / metres);
      sum += metres * lerp(hump, 0.8 - 2 * length2(hump, 0.1), craggy);
    }
    return height + roughness * DETAIL.depth * sum;
  }

  /** How far its edge gets from 0, about which the endless land lies. */
  private highestEdge(): number {
    const { pyramid } = this;
    const { width, length, topLevel } = pyramid;
    const heights = Array.from({ length: EDGE_SAMPLES + 1 }, (_, at) => at / EDGE_SAMPLES).flatMap((share) =>
      [0, 1].flatMap((end) => [
        pyramid.heightAt(share * length, end * width, topLevel),
        pyramid.heightAt(end * length, share * width, topLevel),
      ]),
    );
    return Math.max(...heights.map(Math.abs));
  }
}
