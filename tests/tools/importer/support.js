import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { settingsFrom } from '../../../scripts/core/attributes';
import { floraAttributes } from '../../../scripts/features/vegetation/plant-attributes';
import { growVariants } from '../../../scripts/features/vegetation/sim/grow-plant';
import { AssetFolders } from '../../../scripts/tools/importer/asset-folders';

/** Writes files into a folder with a space and an accent in its path, which lasts as long as the test. */
export async function folderWith(files) {
  const folder = await mkdtemp(join(tmpdir(), 'mon été '));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  await writeFiles(folder, files);
  return folder;
}

export async function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), await content);
  }
}

/** Imports one asset from these files, whose paths start inside `assets`. */
export async function load(kind, name, files) {
  const folder = await folderWith(
    Object.fromEntries(Object.entries(files).map(([path, file]) => [`assets/${path}`, file])),
  );
  return (await new AssetFolders([join(folder, 'world.json')]).source(kind, name)).asset;
}

export function registryFor(own, written = {}) {
  const { plants } = settingsFrom(floraAttributes, { plants: [{ variants: own.lod0.variants.length, ...written }] });
  return [{ ...plants[0], own }];
}

export const meshesOf = (own, detail = 'lod0') => growVariants(registryFor(own)[0], detail, 'summer');

/** The corners of a mesh's triangles, less those that only pad it. */
export function trianglesOf({ vertices, indices }) {
  const all = Array.from({ length: indices.length / 3 }, (_, at) =>
    [0, 1, 2].map((k) => vertices[indices[3 * at + k]]),
  );
  return all.filter((corners) => new Set(corners.map(({ position }) => position.join())).size === 3);
}
