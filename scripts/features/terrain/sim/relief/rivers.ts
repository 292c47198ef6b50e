import { clamp, lerp, ramp, saturate, smoothstep } from '../../../../core/math/scalar';
import { CellCache } from '../cell-cache';
import { createStation, sampleOf } from './channel';
import type { WateredLand } from './inland-water';
import { BANK_METRES, FREEBOARD_METRES, MARGIN_METRES, type Profile } from './profile';
import type { Reach } from './reach';

/** A bank reaches its height over this distance, and has its own shape entirely for the first part of it. */
const EDGE_METRES = { rise: 3, whole: 1.5 };
/** What each metre from the water adds to `above`. */
const DRYING = 0.2;
/** At the banks the current turns inwards by this share, which carries what floats round bends and into narrows. */
const CENTRING = 0.3;
/** In samples: a river narrower than the first is not cut at all, and any other is cut at least as wide as the second. */
const COARSE_WIDTH = { least: 0.6, cut: 1.5 };
/** In metres, for each grain up to 2, 4, 8 and so on. */
const FINEST_BIN_METRES = 32;
/** Land that is sampled more coarsely than these allow is too far off for its rivers to be worth planning. */
const BIN_SIZES = 6;
const NONE: readonly Reach[] = [];

export interface Waters {
  readonly sea: number;
  reachesNear(x: number, z: number, metres: number, leastWidth: number): Reach[];
}

/**
 * Cuts the network's channels and lakes into the land. The water's level is one continuous field, and near the water the
 * land is given as a height above or below that. So the two meet exactly at the edge, and nothing can float or leak.
 */
export class Rivers implements WateredLand {
  depth = 0;
  above = 0;
  flowX = 0;
  flowZ = 0;
  across = 0;
  river = 0;
  lake = 0;
  /** The metres to the nearest water's edge, and that water's level if there is any near. */
  edge = 0;
  surface = 0;
  /** Sums over the waters near a spot, of which the nearest all but wins. Lakes come first, then the greater rivers. */
  private weight = 0;
  private level = 0;
  /** How far the land takes the banks' shape, and that shape, as a height above the water. */
  private hold = 0;
  private bed = 0;
  private readonly station = createStation();
  private readonly bins = Array.from({ length: BIN_SIZES }, (_, size) => {
    return new CellCache(32, (column, row) => this.gather(column, row, size));
  });

  constructor(
    private readonly network: Waters,
    private readonly dryHeightAt: (x: number, z: number, grain: number) => number,
    private readonly lakeDepth: number,
  ) {}

  heightAt(x: number, z: number, spacing = 0): number {
    // Samples a metre apart miss nothing.
    const grain = spacing > 1 ? spacing : 0;
    const size = grain > 2 ? Math.ceil(Math.log2(grain)) - 1 : 0;
    const metres = FINEST_BIN_METRES << size;
    const reaches = size < BIN_SIZES ? this.bins[size].get(Math.floor(x / metres), Math.floor(z / metres)) : NONE;
    const dry = this.dryHeightAt(x, z, grain);
    this.weight = this.level = this.hold = this.flowX = this.flowZ = this.across = this.river = this.lake = 0;
    this.bed = FREEBOARD_METRES;
    this.edge = this.above = Number.POSITIVE_INFINITY;
    this.depth = Number.NEGATIVE_INFINITY;
    for (let index = 0; index < reaches.length; index++) this.addLake(reaches[index], x, z, grain);
    for (let index = 0; index < reaches.length; index++) this.addRiver(reaches[index], x, z, grain);
    if (this.weight === 0) return dry;

    const level = this.level / this.weight;
    this.surface = level;
    const shaped = lerp(dry, level + this.bed, this.hold);
    // Where it has come down to the sea, it needs no banks to hold it.
    const height = lerp(Math.min(shaped, dry), shaped, ramp(0, 0.1, level - this.network.sea));
    this.flowX /= this.weight;
    this.flowZ /= this.weight;
    this.across /= this.weight;
    // The next samples out from the edge keep their true heights, so that the water between them lies level.
    const beyond = Math.max(0, this.edge - 1.5 * Math.max(1, grain));
    this.above = this.edge < 0 ? height - level : Math.max(height - level, this.bed) + DRYING * beyond;
    this.depth = -this.above;
    return height;
  }

  private gather(column: number, row: number, size: number): Reach[] {
    const { network } = this;
    const metres = FINEST_BIN_METRES << size;
    const grain = size > 0 ? 2 << size : 0;
    const [x, z] = [(column + 0.5) * metres, (row + 0.5) * metres];
    const within = MARGIN_METRES + 2 * grain + metres * Math.SQRT1_2;
    return network.reachesNear(x, z, within, 0.25 * grain);
  }

  private addRiver(reach: Reach, x: number, z: number, grain: number): void {
    const { channel } = reach;
    const profile = reach.profile as Profile;
    const { at, aside, distance, headingX, headingZ } = channel.locate(x, z, this.station);
    const trueHalf = sampleOf(profile.halfWidths, at);
    const isCut = 2 * trueHalf >= COARSE_WIDTH.least * grain;
    const half = isCut && trueHalf > 0 ? Math.max(trueHalf, (COARSE_WIDTH.cut * grain) / 2) : trueHalf;
    const edge = isCut ? distance - half : Math.max(distance, EDGE_METRES.rise);
    if (edge >= MARGIN_METRES + 2 * grain) return;
    // The banks keep the level from upstream, which closes them round a waterfall's foot.
    const level = sampleOf(profile.levels, Math.max(0, at - (0.9 * Math.max(0, edge)) / channel.stepMetres));
    const inside = edge < 0 ? 1 - (distance / half) ** 2 : 0;
    const bank = isCut ? sampleOf(profile.banks, at) : 0;
    const weight = this.add(edge, level, inside * sampleOf(profile.depths, at), bank, grain);
    const speed = sampleOf(profile.speeds, at) * (0.6 + 0.4 * inside);
    const across = aside / Math.max(trueHalf, 0.5);
    const inwards = CENTRING * clamp(across, -1, 1);
    this.flowX += weight * speed * (headingX + inwards * headingZ);
    this.flowZ += weight * speed * (headingZ - inwards * headingX);
    this.across += weight * across;
    this.river = Math.max(this.river, smoothstep(1, -1, edge));
  }

  private addLake({ lake, profile }: Reach, x: number, z: number, grain: number): void {
    if (!lake || lake.radius <= grain) return;
    const edge = lake.edgeAt(x, z, MARGIN_METRES + 2 * grain);
    if (edge >= MARGIN_METRES + 2 * grain) return;
    const inside = saturate(-edge / (0.6 * lake.radius));
    const depth = inside * (2 - inside) * this.lakeDepth * (1 + lake.radius / 45);
    const bank = Math.min(BANK_METRES.most, 2 * (BANK_METRES.least + lake.tilt));
    this.add(edge, (profile as Profile).levels[0], depth, bank, grain);
    this.lake = Math.max(this.lake, smoothstep(1, -1, edge));
  }

  /** Takes in one water, `edge` metres away. Returns its weight, which is nothing within one that came before it. */
  private add(edge: number, level: number, depth: number, bank: number, grain: number): number {
    const out = Math.max(0, edge);
    const weight =
      (ramp(0, EDGE_METRES.whole, this.edge) * smoothstep(MARGIN_METRES + 2 * grain, 0, out)) / (out + 0.25) ** 4;
    this.weight += weight;
    this.level += weight * level;
    if (bank > 0) this.hold = Math.max(this.hold, smoothstep(bank, EDGE_METRES.whole, out));
    this.bed = Math.min(this.bed, edge < 0 ? -depth : FREEBOARD_METRES * (1 - ramp(EDGE_METRES.rise, 0, out) ** 2));
    this.edge = Math.min(this.edge, edge);
    return weight;
  }
}
