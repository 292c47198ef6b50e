import { clamp, length2, wrap } from '../../../core/math/scalar';
import { type Point, point } from '../../../core/math/vector';
import { WORLD_WRAP_METRES } from '../../../core/world-wrap';
import type { Horizon, PaddedFrustum, Slot, TileLayer } from '../../terrain/sim';
import type { InstanceList } from './instance-list';
import { CROSS_FADE, type PlantRanges } from './plant-ranges';
import { INSTANCE_WORDS, type PlantTile, rankAt } from './plant-tile';

/** One plant of the registry, with the lists that its instances go to. */
export interface PlantLists {
  ranges: PlantRanges;
  /** Its widest reach from the stem, as a share of its size. */
  spread: number;
  lod0?: InstanceList;
  lod1?: InstanceList;
  impostor?: InstanceList;
  caster?: InstanceList;
  halo?: InstanceList;
}

/** A caster is culled this far beyond its plant's reach, since the player walks on before the next choice. */
const CASTER_LEAD_METRES = 9;
/** Trees this far towards a low sun can still shade the ground round the player. A taller one does from twice its height. */
const LONGEST_SHADOW_METRES = 40;

function shows(
  frustum: PaddedFrustum,
  layer: TileLayer<PlantTile>,
  { x, z }: Slot<PlantTile>,
  { lowest, highest, overhang }: PlantTile,
): boolean {
  const { eye } = frustum;
  const half = layer.metres / 2;
  const aheadX = x * layer.metres + half - eye.x;
  const aheadZ = z * layer.metres + half - eye.z;
  return frustum.showsBox(aheadX, (lowest + highest) / 2 - eye.y, aheadZ, half + overhang, (highest - lowest) / 2 + 1);
}

/** Instances hold their place in the wrapped world. Adding this to one gives its distance from `eye` along that axis. */
function unwrapping(tile: number, metres: number, eye: number): number {
  return tile * metres - wrap(tile * metres, WORLD_WRAP_METRES) - eye;
}

/** How far a plant of the near tiles is drawn. */
function nearReach({ end, mesh, inFarTiles }: PlantRanges): number {
  return inFarTiles ? Math.min(end, mesh * (1 + CROSS_FADE)) : end;
}

/** Sorts one tile's plants of one kind into their levels. Where two levels cross-fade, a plant joins both. */
function cullKind(
  { floats, words, starts }: PlantTile,
  shift: Point,
  kind: number,
  { ranges, spread, lod0, lod1, impostor, halo }: PlantLists,
  frustum: PaddedFrustum,
  horizon: Horizon,
): void {
  const { eye, paddingMetres } = frustum;
  const lod0End = ranges.detail * (1 + CROSS_FADE) + paddingMetres;
  const lod1Start = ranges.detail * (1 - CROSS_FADE) - paddingMetres;
  const meshEnd = Math.min(ranges.end, ranges.mesh * (1 + CROSS_FADE)) + paddingMetres;
  const impostorStart = ranges.inFarTiles ? Number.POSITIVE_INFINITY : ranges.mesh * (1 - CROSS_FADE) - paddingMetres;
  const last = nearReach(ranges) + paddingMetres;
  // What is wide can lean with a slope, and reach below its root.
  const halfHeight = Math.max(0.6, Math.min(spread, 1.2));

  for (let at = starts[kind] * INSTANCE_WORDS; at < starts[kind + 1] * INSTANCE_WORDS; at += INSTANCE_WORDS) {
    const x = floats[at] + shift.x;
    const y = floats[at + 1] + shift.y;
    const z = floats[at + 2] + shift.z;
    const range = Math.sqrt(x * x + y * y + z * z);
    if (range > last || range > ranges.end * (1 - ranges.thinning * rankAt(words, at)) + paddingMetres) continue;
    const size = floats[at + 3];
    if (!frustum.showsBox(x, y + size / 2, z, size * spread, size * halfHeight)) continue;
    if (horizon.hides(x + eye.x, z + eye.z, size * spread, floats[at + 1] + size * 1.1, true)) continue;
    if (range < lod0End) lod0?.add(words, at, range / lod0End);
    if (range > lod1Start && range < meshEnd) lod1?.add(words, at, range / meshEnd);
    halo?.add(words, at, range / last);
    if (range > impostorStart) impostor?.add(words, at, range / last);
  }
}

/** Gathers the near tiles' plants that are in view. */
export function cullNearPlants(
  layer: TileLayer<PlantTile>,
  plants: readonly PlantLists[],
  frustum: PaddedFrustum,
  horizon: Horizon,
): void {
  const { eye, paddingMetres } = frustum;
  const shift = point(0, -eye.y, 0);
  for (const slot of layer.slots) {
    const { tile } = slot;
    if (!tile || !shows(frustum, layer, slot, tile)) continue;
    const gap = layer.distanceTo(slot.x, slot.z, eye.x, eye.z);
    shift.x = unwrapping(slot.x, layer.metres, eye.x);
    shift.z = unwrapping(slot.z, layer.metres, eye.z);
    for (let kind = 0; kind < plants.length; kind++) {
      if (tile.starts[kind + 1] > tile.starts[kind] && gap <= nearReach(plants[kind].ranges) + paddingMetres)
        cullKind(tile, shift, kind, plants[kind], frustum, horizon);
    }
  }
}

/** Gathers the plants whose shadows can fall within `reach` of `eye`, whichever way the head is turned. */
export function cullCasters(
  layer: TileLayer<PlantTile>,
  plants: readonly PlantLists[],
  eye: Point,
  reach: number,
  light: ArrayLike<number>,
): void {
  const run = length2(light[0], light[2]) + 1e-6;
  for (const { tile, x: tileX, z: tileZ } of layer.slots) {
    if (!tile) continue;
    const { floats, words, starts } = tile;
    const gap = layer.distanceTo(tileX, tileZ, eye.x, eye.z);
    const shiftX = unwrapping(tileX, layer.metres, eye.x);
    const shiftZ = unwrapping(tileZ, layer.metres, eye.z);
    for (let index = 0; index < plants.length; index++) {
      const { caster, ranges, spread } = plants[index];
      const longest = Math.max(LONGEST_SHADOW_METRES, 2 * (tile.highest - tile.lowest));
      if (!caster || gap > Math.min(ranges.end + CASTER_LEAD_METRES, reach + longest)) continue;
      for (let at = starts[index] * INSTANCE_WORDS; at < starts[index + 1] * INSTANCE_WORDS; at += INSTANCE_WORDS) {
        const x = floats[at] + shiftX;
        const z = floats[at + 2] + shiftZ;
        const size = floats[at + 3];
        const shadowLength = Math.min(Math.max(LONGEST_SHADOW_METRES, 2 * size), (size * run) / light[1]);
        const nearest = clamp((x * light[0] + z * light[2]) / run, 0, shadowLength) / run;
        const miss = length2(x - light[0] * nearest, z - light[2] * nearest);
        if (miss < Math.min(reach, ranges.end + CASTER_LEAD_METRES) + size * spread) caster.add(words, at, 0);
      }
    }
  }
}

/**
 * Far plants are too many to judge one by one, so whole tiles are copied, nearest first, and the shader drops the
 * impostors that are too near or too far. That is done only when a tile comes into view that was left out.
 */
export class FarPlantCuller {
  private included: (PlantTile | null)[] = [];
  private order = new Uint32Array(0);
  private copied = 0;

  constructor(
    private readonly layer: TileLayer<PlantTile>,
    private readonly horizon: Horizon,
  ) {}

  /** Returns how many instances it wrote to `out`, or −1 if those written last time will still do. */
  pick(frustum: PaddedFrustum, reach: number, out: Uint32Array): number {
    if (this.order.length !== this.layer.slots.length) {
      this.included = this.layer.slots.map(() => null);
      this.order = new Uint32Array(this.layer.slots.length);
    }
    const { layer, included, order } = this;
    let shown = 0;
    let lacking = false;
    for (let index = 0; index < layer.slots.length; index++) {
      const slot = layer.slots[index];
      const gap = slot.tile ? layer.distanceTo(slot.x, slot.z, frustum.eye.x, frustum.eye.z) : reach;
      order[index] = 0xffffffff;
      if (!slot.tile || gap >= reach || !shows(frustum, layer, slot, slot.tile)) continue;
      const half = layer.metres / 2;
      if (this.horizon.hides((2 * slot.x + 1) * half, (2 * slot.z + 1) * half, half * 1.3, slot.tile.highest, true))
        continue;
      order[index] = (gap << 16) | index;
      lacking ||= included[index] !== slot.tile;
      shown++;
    }
    // It is also worth doing again once most of what was copied has gone out of sight.
    if (!lacking && shown * 2 >= this.copied) return -1;
    this.copied = shown;

    order.sort();
    included.fill(null);
    let filled = 0;
    for (let place = 0; place < shown; place++) {
      const index = order[place] & 0xffff;
      const tile = layer.slots[index].tile as PlantTile;
      included[index] = tile;
      if (filled + tile.words.length > out.length) continue;
      out.set(tile.words, filled);
      filled += tile.words.length;
    }
    return filled / INSTANCE_WORDS;
  }
}
