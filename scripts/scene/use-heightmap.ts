import type { Assets } from '../core/assets';
import { type HeightmapAsset, type HeightmapMeasures, measure } from '../core/heightmap';
import { clamp } from '../core/math/scalar';
import { quote } from '../core/nearest-name';
import type { Path, Refuse } from './merge';
import { filePath } from './named-files';
import type { Data } from './rules';
import type { AssetSource } from './site-assets';
import { entitiesOf } from './use-assets';

const LAND_PATH = ['components', 'script', 'scripts', 'chunkStreamer', 'attributes'];
/** The clipmap holds heights exactly as far as these. */
const HEIGHT_METRES = 4096;
const SIZE_METRES = { least: 10, most: 500_000 };
/** Trees climb this share of a map's height, and at least so far. Each zone begins at a multiple of that climb. */
const TREES = { share: 0.55, leastMetres: 450 };
const ZONES = { subalpine: 0.75, treeline: 1, alpine: 1.25, snow: 1.5 };
const ZONE_BLEND = 16;

const landOf = (entity: unknown): Data | undefined =>
  LAND_PATH.reduce((inner, name) => inner?.[name] as Data | undefined, entity as Data | undefined);

/** What a scene has written for its land, and where. */
export function landsOf(scene: Data): { id: string; path: Path; attributes: Data }[] {
  return Object.entries(entitiesOf(scene)).flatMap(([id, entity]) => {
    const attributes = landOf(entity);
    return attributes ? [{ id, path: ['entities', id, ...LAND_PATH], attributes }] : [];
  });
}

function faultOf(asset: HeightmapAsset, given: HeightmapMeasures): string | undefined {
  const { width, length, lowest, highest } = measure(asset, given);
  const lacking = [
    ...(asset.metres || given.size > 0 ? [] : ['its "size", the metres from west to east']),
    ...(asset.inMetres || given.heights[1] > given.heights[0] ? [] : ['its "heights": [black, white], in metres']),
  ];
  if (lacking.length > 0) return `does not hold its measures. Give ${lacking.join(', and ')}.`;
  if (!(Math.min(width, length) >= SIZE_METRES.least && Math.max(width, length) <= SIZE_METRES.most)) {
    const limits = `${SIZE_METRES.least} m to ${SIZE_METRES.most / 1000} km`;
    return `would be ${+width.toPrecision(3)} by ${+length.toPrecision(3)} m, and a side must be from ${limits}. Give its "size".`;
  }
  if (Math.max(-lowest, highest) <= HEIGHT_METRES) return undefined;
  const [low, high] = [Math.round(lowest), Math.round(highest)];
  const fitted = clamp(high, 0, 4000);
  const advice = `Give it "heights", such as [${Math.max(0, low - high + fitted)}, ${fitted}].`;
  return `goes from ${low} to ${high} m, and land must lie within ${HEIGHT_METRES} m of 0. ${advice}`;
}

/** Zones that were set before the heightmap was were chosen for other land. `later` is what has been written since. */
function fitZones(attributes: Data, later: readonly Data[], lowest: number, highest: number): void {
  const levels = { ...(attributes.levels as Record<string, number>) };
  const isWritten = (zone: string): boolean => later.some((land) => (land.levels as Data)?.[zone] != null);
  const foot = Math.max(lowest, levels.shore ?? 0);
  const climb = Math.max(TREES.leastMetres, TREES.share * (highest - foot));
  const zones = Object.entries(ZONES);
  const written = (some: typeof zones): number[] => some.flatMap(([zone]) => (isWritten(zone) ? [levels[zone]] : []));
  for (const [index, [zone, share]] of zones.entries()) {
    const fitted = Math.max(Math.round(foot + share * climb), ...written(zones.slice(0, index)));
    if (!isWritten(zone)) levels[zone] = Math.min(fitted, 5000, ...written(zones.slice(index)));
  }
  attributes.levels = levels;
  if (later.every(({ zoneBlend }) => zoneBlend == null)) attributes.zoneBlend = ZONE_BLEND;
}

/**
 * Loads the heightmap that a merged scene names, and fills in the defaults that follow from it. `files` is what each of
 * its files holds, the topmost first.
 */
export async function useHeightmap(
  merged: Data,
  files: readonly Data[],
  source: AssetSource,
  refuse: Refuse,
): Promise<Assets['heightmap']> {
  const fileOf = (land?: Data): string | undefined => (land?.heightmap as { file?: string })?.file;
  const land = landsOf(merged).find(({ attributes }) => fileOf(attributes));
  if (!land) return undefined;
  const name = filePath(fileOf(land.attributes) as string);
  const path = [...land.path, 'heightmap', 'file'];
  const loaded = await source('heightmap', name).catch((error: Error) => void refuse(path, error.message));
  if (!loaded) return undefined;
  const { size, heights } = land.attributes.heightmap as Partial<HeightmapMeasures>;
  const given = { size: size ?? 0, heights: heights ?? ([0, 0] as const) };
  const fault = faultOf(loaded.asset, given);
  if (fault) refuse(path, `${quote(name)} ${fault}`);
  for (const warning of loaded.asset.warnings) refuse(path, warning, 'warning');
  const written = files.map((file) => landOf(entitiesOf(file)[land.id]) ?? {});
  const { lowest, highest } = measure(loaded.asset, given);
  fitZones(land.attributes, written.slice(0, written.findLastIndex(fileOf) + 1), lowest, highest);
  return loaded;
}
