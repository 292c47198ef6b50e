import type { Assets } from '../core/assets';
import { type HeightmapAsset, type HeightmapMeasures, measure } from '../core/heightmap';
import { clamp } from '../core/math/scalar';
import { quote } from '../core/nearest-name';
import { attributesIn, attributesPath, fitToHeightmap, heightmapFileOf } from './fit-to-heightmap';
import type { Path, Refuse } from './merge';
import { filePath } from './named-files';
import type { Data } from './rules';
import type { AssetSource } from './site-assets';

/** The clipmap holds heights exactly as far as these. */
const HEIGHT_METRES = 4096;
const SIZE_METRES = { least: 10, most: 500_000 };

/** What a scene has written for its land, and where. */
export function landsOf(scene: Data): { path: Path; attributes: Data }[] {
  const path = attributesPath('chunkStreamer');
  return attributesIn(scene, 'chunkStreamer').map(([id, attributes]) => ({
    path: ['entities', id, ...path],
    attributes,
  }));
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
  const land = landsOf(merged).find(({ attributes }) => heightmapFileOf(attributes));
  if (!land) return undefined;
  const name = filePath(heightmapFileOf(land.attributes) as string);
  const path = [...land.path, 'heightmap', 'file'];
  const loaded = await source('heightmap', name).catch((error: Error) => void refuse(path, error.message));
  if (!loaded) return undefined;
  const { size, heights } = land.attributes.heightmap as Partial<HeightmapMeasures>;
  const given = { size: size ?? 0, heights: heights ?? ([0, 0] as const) };
  const fault = faultOf(loaded.asset, given);
  if (fault) refuse(path, `${quote(name)} ${fault}`);
  for (const warning of loaded.asset.warnings) refuse(path, warning, 'warning');
  const { lowest, highest } = measure(loaded.asset, given);
  fitToHeightmap(merged, land.attributes, files, lowest, highest);
  return loaded;
}
