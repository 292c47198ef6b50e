// Heights that a scene inherits were chosen for other land. Only those written with the heightmap, or since, are kept.
import { clamp } from '../core/math/scalar';
import type { Data } from './rules';
import { entitiesOf } from './use-assets';

/** Trees climb this share of a map's height, and at least so far. Each zone begins at a multiple of that climb. */
const TREES = { share: 0.55, leastMetres: 450 };
const ZONES = Object.entries({ subalpine: 0.75, treeline: 1, alpine: 1.25, snow: 1.5 });
const ZONE_BLEND = 16;
const HIGHEST_ZONE_METRES = 5000;
/** A region's limits, which stand for none. */
const ANY_HEIGHT = [-200, 4000];

type Levels = Record<string, number>;
type Region = { name?: string; likes?: { heights?: number[] } };

export const attributesPath = (script: string): string[] => ['components', 'script', 'scripts', script, 'attributes'];

/** What a scene, or one of its files, has written for a script, by the entity's id. */
export function attributesIn(scene: Data, script: string): [string, Data][] {
  return Object.entries(entitiesOf(scene)).flatMap(([id, entity]): [string, Data][] => {
    const found = attributesPath(script).reduce((inner, name) => inner?.[name] as Data, entity as Data);
    return found ? [[id, found]] : [];
  });
}

export const heightmapFileOf = (land: Data): string | undefined => (land.heightmap as { file?: string })?.file;

const regionsIn = (scene: Data): Region[] =>
  attributesIn(scene, 'vegetation').flatMap(([, { regions }]) => (regions ?? []) as Region[]);

/** Moves the regions' limits as the foot of the land and its treeline have moved. */
function fitRegions(merged: Data, since: readonly Data[], before: Levels, foot: number, treeline: number): void {
  const written = since.flatMap(regionsIn).filter(({ likes }) => likes?.heights);
  const scale = (treeline - foot) / (before.treeline - before.water);
  const [least, most] = ANY_HEIGHT;
  for (const { name, likes } of regionsIn(merged)) {
    if (!(scale > 0) || !likes?.heights || written.some((region) => region.name === name)) continue;
    likes.heights = likes.heights.map((height) =>
      ANY_HEIGHT.includes(height) ? height : clamp(Math.round(foot + scale * (height - before.water)), least, most),
    );
  }
}

/** Fits the zones of `land`, and the regions, to a map's heights. `files` has the topmost first. */
export function fitToHeightmap(
  merged: Data,
  land: Data,
  files: readonly Data[],
  lowest: number,
  highest: number,
): void {
  const landsIn = (file: Data): Data[] => attributesIn(file, 'chunkStreamer').map(([, attributes]) => attributes);
  const since = files.slice(0, files.findLastIndex((file) => landsIn(file).some(heightmapFileOf)) + 1);
  const later = since.flatMap(landsIn);
  const inherited = Object.assign(
    {},
    ...files
      .slice(since.length)
      .flatMap(landsIn)
      .map(({ levels }) => levels)
      .reverse(),
  );
  const isWritten = (zone: string): boolean => later.some(({ levels }) => (levels as Levels)?.[zone] != null);
  const levels = { ...(land.levels as Levels) };
  const foot = Math.max(lowest, levels.shore ?? 0);
  const climb = Math.max(TREES.leastMetres, TREES.share * (highest - foot));
  const written = (zones: typeof ZONES): number[] => zones.flatMap(([zone]) => (isWritten(zone) ? [levels[zone]] : []));
  for (const [index, [zone, share]] of ZONES.entries()) {
    const fitted = Math.max(Math.round(foot + share * climb), ...written(ZONES.slice(0, index)));
    if (!isWritten(zone)) levels[zone] = Math.min(fitted, HIGHEST_ZONE_METRES, ...written(ZONES.slice(index)));
  }
  land.levels = levels;
  if (later.every(({ zoneBlend }) => zoneBlend == null)) land.zoneBlend = ZONE_BLEND;
  fitRegions(merged, since, inherited, foot, levels.treeline);
}
