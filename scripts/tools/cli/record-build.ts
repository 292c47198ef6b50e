import { createHash } from 'node:crypto';
import { readdir, readFile, stat, writeFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import type { BuildRecord } from '../../app/offline/build-record';
import { type Assets, FILES_FOLDER } from '../../core/assets';
import { BUILD_RECORD } from '../../engine/page/site-files';
import { isStreamed } from '../../scene/named-files';

const NOT_KEPT = /^[^/]*\.map$|^service-worker\.js$|^build\.json$|(^|\/)\./;

function hashOf(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex');
}

/** Lists a finished site's files for its service worker, which keeps exactly these. Long recordings are left to stream. */
export async function recordBuild(folder: string, named: Assets['files'] = new Map()): Promise<void> {
  const files: BuildRecord['files'] = {};
  const streamed = new Set(
    [...named].flatMap(([path, file]) => (file.onDemand && isStreamed(file) ? [`${FILES_FOLDER}/${path}`] : [])),
  );
  for (const name of (await readdir(folder, { recursive: true })).sort()) {
    const path = name.replaceAll(sep, '/');
    if (NOT_KEPT.test(path) || streamed.has(path.normalize()) || !(await stat(join(folder, name))).isFile()) continue;
    files[path] = hashOf(await readFile(join(folder, name)));
  }
  const record: BuildRecord = { version: 1, build: hashOf(JSON.stringify(files)), files };
  await writeFile(join(folder, BUILD_RECORD), JSON.stringify(record));
}
