import { gunzipSync } from 'node:zlib';
import type { Assets } from '../../core/assets';
import { settingsFrom } from '../../core/attributes';
import { decodeTile, type HeldHeightmap, tileFile } from '../../core/heightmap';
import { findPathFaults, landAttributes } from '../../features/terrain/sim';
import type { Refuse } from '../../scene/merge';
import type { Data } from '../../scene/rules';
import { landsOf } from '../../scene/use-heightmap';

/** A heightmap whose tiles are unpacked from the site's `files` as they are asked for. */
export function heldWhole(
  { asset, revision }: NonNullable<Assets['heightmap']>,
  files: ReadonlyMap<string, Uint8Array>,
): HeldHeightmap {
  class Tiles extends Map<number, Float32Array> {
    override get(key: number): Float32Array | undefined {
      if (!this.has(key))
        this.set(key, decodeTile(asset, key, gunzipSync(files.get(tileFile(revision, key)) as Uint8Array)));
      return super.get(key);
    }
  }
  return { asset, revision, tiles: new Tiles(), changes: 0 };
}

/** Walks a sound scene's trails and rivers, and warns of the stretches that will not do. */
export function reviewLand(merged: Data, assets: Assets, refuse: Refuse, files: ReadonlyMap<string, Uint8Array>): void {
  const held = assets.heightmap && heldWhole(assets.heightmap, files);
  for (const { path, attributes } of landsOf(merged)) {
    for (const { edit, point, cause } of findPathFaults({ ...settingsFrom(landAttributes, attributes), held }))
      refuse([...path, 'edits', edit, 'path', point], cause, 'warning');
  }
}
