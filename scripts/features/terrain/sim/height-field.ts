import { length2, ramp } from '../../../core/math/scalar';
import { hasEdit, widthOf } from '../edit-attributes';
import type { LandSettings } from '../land-attributes';
import { MappedLand } from './heightmap/mapped-land';
import { planMappedRivers } from './heightmap/mapped-rivers';
import { LandEdits } from './land-edits';
import { worldNoise } from './noise';
import { planRiver } from './paths/routed-river';
import { Trails } from './paths/trails';
import { surveyBanks } from './relief/banks';
import type { InlandWater } from './relief/inland-water';
import { Ranges } from './relief/ranges';
import { RiverNetwork } from './relief/river-network';
import { Rivers } from './relief/rivers';
import { Terraces } from './relief/terraces';

/**
 * The height of the land at a world position, all in metres. Someone who samples it `grain` metres apart may say so, and
 * what they could not see is then left out.
 */
export type HeightField = (x: number, z: number, grain?: number) => number;

const CLEARING_METRES = 60;
const FULL_MOUNTAINS_METRES = 100;
/** Higher mountains and foothills than this stand back in proportion, so that they fill no more of the start's sky. */
const USUAL_RISE_METRES = 51;

/** From −1 to 1. */
function createLayer(
  noise: HeightField,
  { frequency, octaves, persistence, lacunarity }: LandSettings['hills'],
): HeightField {
  return (x, z) => {
    let sum = 0;
    let total = 0;
    for (let octave = 0, weight = 1, rate = frequency; octave < octaves; octave++) {
      sum += weight * noise(x * rate, z * rate);
      total += weight;
      weight *= persistence;
      rate *= lacunarity;
    }
    return sum / total;
  };
}

/** 1 along the middle of a channel, falling to 0 between channels. */
function createChannels({ seed, streams }: LandSettings): HeightField {
  const noise = worldNoise(seed, 'streams');
  const meander = worldNoise(seed, 'streamWarp');
  const { frequency, warp, sharpness } = streams;
  return (x, z) => {
    const bentX = x + warp * meander(x * 0.006, z * 0.006);
    const bentZ = z + warp * meander(x * 0.006 + 100, z * 0.006 + 100);
    return (1 - Math.abs(noise(bentX * frequency, bentZ * frequency))) ** sharpness;
  };
}

/** The metres that peaks, foothills and valleys add. */
function createMountains({ seed, mountains }: LandSettings): HeightField {
  const noise = worldNoise(seed, 'mountains');
  const wander = worldNoise(seed, 'mountainWarp');
  const detail = worldNoise(seed, 'mountainDetail');
  const { frequency, height, warp, sharpness, threshold, valleyDepth, foothillHeight, foothillFrequency } = mountains;
  return (x, z) => {
    const bentX = x + warp * wander(x * 0.004, z * 0.004);
    const bentZ = z + warp * wander(x * 0.004 + 200, z * 0.004 + 200);
    const offRidge = noise(bentX * frequency, bentZ * frequency);
    // A parabola across the ridge rounds the summit, where an absolute value would leave a knife edge.
    const ridge = (1 - offRidge * offRidge) ** sharpness * (0.7 + 0.3 * detail(bentX * 0.0075, bentZ * 0.0075));
    const peak = Math.max(0, ridge - threshold) / (1 - threshold);
    const stature = peak > 0 ? 0.6 + 0.4 * detail(x * 0.0012, z * 0.0012) : 0;
    const foothill = 0.5 + 0.5 * detail(x * foothillFrequency, z * foothillFrequency);
    const nearness = Math.min(1, ridge * 2.5);
    return peak * stature * height + nearness * (foothill * foothillHeight - (1 - peak) * valleyDepth);
  };
}

/** The land before ranges, terraces, edits and rivers. */
function createHills(land: LandSettings): HeightField {
  const hillsAt = createLayer(worldNoise(land.seed, 'hills'), land.hills);
  const bumps = land.bumps.map((layer, index) => ({
    height: layer.height,
    at: createLayer(worldNoise(land.seed + 100 * index, 'bumps'), layer),
  }));
  const channelAt = createChannels(land);
  const mountainsAt = createMountains(land);
  const hillHeight = land.hills.height;
  const mountainous = land.mountains.height + land.mountains.foothillHeight + land.mountains.valleyDepth > 0;
  const setback = Math.max(1, (land.mountains.height + land.mountains.foothillHeight) / USUAL_RISE_METRES);
  const streamDepth = land.streams.depth;
  return (x, z) => {
    const hill = hillsAt(x, z);
    // Streams cut less into high ground, which keeps them in the valleys.
    const softness = Math.max(0, 1 - 0.4 * (hill + 1));
    let lowland = hill * hillHeight - (streamDepth > 0 ? channelAt(x, z) * streamDepth * softness : 0);
    for (let index = 0; index < bumps.length; index++) lowland += bumps[index].height * bumps[index].at(x, z);
    const mountainShare = mountainous ? ramp(CLEARING_METRES, FULL_MOUNTAINS_METRES, length2(x, z) / setback) : 0;
    return mountainShare > 0 ? lowland + mountainShare * mountainsAt(x, z) : lowland;
  };
}

export interface Relief {
  heightAt: HeightField;
  /** Describes the spot that `heightAt` was last asked for. It is null in a land with no terraces or rivers. */
  water: InlandWater | null;
  /** Null with no rivers, and in terraced land, whose water is not planned. */
  network: RiverNetwork | null;
  edits: LandEdits;
}

/** The land with its edits and its water, but no trails. */
function createWateredLand(land: LandSettings, edits: LandEdits): Omit<Relief, 'edits'> {
  const hills = createHills(land);
  const ranges = land.ranges.height > 0 ? new Ranges(land) : null;
  const endless: HeightField = ranges
    ? (x, z, grain = 0) => ranges.heightAt(x, z, grain) + ranges.roughness * hills(x, z)
    : hills;
  const mapped = land.held && new MappedLand(land, land.held, endless);
  const natural: HeightField = mapped ? (x, z, grain) => mapped.heightAt(x, z, grain) : endless;
  if (land.terraces.step > 0) {
    const terraces = new Terraces(land, natural, edits);
    return { heightAt: (x, z) => terraces.heightAt(x, z), water: terraces, network: null };
  }
  const edited = (field: HeightField): HeightField =>
    land.edits.length > 0 ? (x, z, grain) => edits.reshape(x, z, field(x, z, grain)) : field;
  const dry = edited(natural);
  if (land.inlandWater.riverWidth === 0 && !hasEdit(land, 'river'))
    return { heightAt: dry, water: null, network: null };

  const noise = worldNoise(land.seed, 'rivers');
  const routes = land.edits
    .filter(({ kind }) => kind === 'river')
    .map((edit) => planRiver(edit.path, widthOf(edit), noise, (channel) => surveyBanks(channel, dry)));
  // Generated rivers are planned from land far and near, so it must not matter to them which tiles are at hand.
  const planned = mapped ? edited((x, z, grain) => mapped.heightAt(x, z, grain, true)) : dry;
  const drained = mapped ? planMappedRivers(mapped.pyramid, land, noise) : [];
  const network = new RiverNetwork(land, planned, edits, ranges?.valleys ?? null, [...drained, ...routes], mapped);
  const rivers = new Rivers(network, dry, land.inlandWater.depth);
  return { heightAt: (x, z, grain) => rivers.heightAt(x, z, grain), water: rivers, network };
}

export function createRelief(land: LandSettings): Relief {
  const edits = new LandEdits(land.edits);
  const watered = createWateredLand(land, edits);
  if (!hasEdit(land, 'trail')) return { ...watered, edits };
  const trails = new Trails(edits.trails, {
    ...watered,
    sea: land.levels.water,
    revision: () => land.held?.changes ?? 0,
  });
  return { ...watered, heightAt: (x, z, grain) => trails.heightAt(x, z, grain), edits };
}
