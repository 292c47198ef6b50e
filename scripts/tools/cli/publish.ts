import { createHash } from 'node:crypto';
import { copyFile, mkdir, mkdtemp, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve, sep } from 'node:path';
import { FILES_FOLDER } from '../../core/assets';
import { Refusal, shown } from './messages';
import { requireScene, writeSite } from './site';

/** Lists what a build wrote, so that the next can tell those files from the user's. */
const RECORD = '.endless-forest.json';
const RECORD_VERSION = 1;

type Hashes = Map<string, string>;

/** Nothing if there is no such file. */
async function hashOf(path: string): Promise<string | undefined> {
  try {
    return createHash('sha256')
      .update(await readFile(path))
      .digest('hex');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
  }
}

async function hashesIn(folder: string): Promise<Hashes> {
  const hashes: Hashes = new Map();
  for (const name of (await readdir(folder, { recursive: true })).sort()) {
    const path = join(folder, name);
    if ((await stat(path)).isFile()) hashes.set(name.replaceAll(sep, '/'), (await hashOf(path)) as string);
  }
  return hashes;
}

async function readRecord(folder: string): Promise<Hashes> {
  try {
    const { version, files } = JSON.parse(await readFile(join(folder, RECORD), 'utf8'));
    const entries = Object.entries<string>(version === RECORD_VERSION ? files : {});
    return new Map(entries.filter(([name]) => !name.split(/[/\\]/).includes('..')));
  } catch {
    return new Map();
  }
}

/** Copies a built site over an earlier one. It replaces and removes only files that a build wrote and nobody changed. */
async function copySite(built: string, out: string): Promise<void> {
  const [fresh, earlier] = [await hashesIn(built), await readRecord(out)];
  const inTheWay: string[] = [];
  for (const [name, hash] of fresh) {
    const present = await hashOf(join(out, name));
    // Built beside its scene, a site shares the user's own folder, and a later build must not take that for its work.
    if (present === hash && name.startsWith(`${FILES_FOLDER}/`) && !earlier.has(name)) fresh.delete(name);
    if (present && present !== hash && present !== earlier.get(name)) inTheWay.push(`  ${shown(join(out, name))}`);
  }
  if (inTheWay.length > 0) {
    const advice = 'Nothing was written. Move them, or choose another folder for --out.';
    throw new Refusal(
      ['The build would overwrite files that it did not write, or that have been changed:', ...inTheWay, advice].join(
        '\n',
      ),
    );
  }
  for (const name of fresh.keys()) {
    await mkdir(dirname(join(out, name)), { recursive: true });
    await copyFile(join(built, name), join(out, name));
  }
  for (const [name, hash] of earlier) {
    if (!fresh.has(name) && (await hashOf(join(out, name))) === hash) await rm(join(out, name));
  }
  const record = { version: RECORD_VERSION, files: Object.fromEntries(fresh) };
  await writeFile(join(out, RECORD), `${JSON.stringify(record, null, 2)}\n`);
}

/** Has `write` fill an empty folder, and copies that to `out`. */
export async function buildInto(out: string, write: (folder: string) => Promise<void>): Promise<void> {
  const built = await mkdtemp(join(tmpdir(), 'endless-forest-'));
  try {
    await write(built);
    await copySite(built, out);
  } finally {
    await rm(built, { recursive: true, force: true });
  }
}

/** `endless-forest build`. */
export async function publish(scenePath: string, out: string): Promise<void> {
  const reading = await requireScene(scenePath);
  await buildInto(out, (folder) => writeSite(folder, reading, false));
  console.log(`Built the site in ${resolve(out)}\nPut that folder on any web host; VR needs one with HTTPS.`);
}
