import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { suggest } from '../../core/nearest-name';
import { describeFileFault } from '../cli/messages';
import { AssetFault, IMPORT_LIMITS } from './limits';

export async function stampOf(path: string): Promise<string> {
  const { mtimeMs, ctimeMs, size } = (await stat(path).catch(() => undefined)) ?? {};
  return [mtimeMs, ctimeMs, size].join();
}

export async function readSource(path: string): Promise<Uint8Array> {
  const fault = async (error: NodeJS.ErrnoException): Promise<never> => {
    const beside = error.code === 'ENOENT' ? await readdir(dirname(path)).catch(() => []) : [];
    throw new AssetFault(
      path,
      `${describeFileFault(error)} ${beside.length ? suggest(basename(path), beside) : ''}`.trim(),
    );
  };
  const found = await stat(path).catch(fault);
  if (!found.isFile() || found.size === 0)
    throw new AssetFault(path, found.isFile() ? 'it is empty.' : 'it is not a file.');
  if (found.size > IMPORT_LIMITS.fileBytes)
    throw new AssetFault(path, `it is larger than the limit of ${IMPORT_LIMITS.fileBytes / 2 ** 20} MB.`);
  const bytes = await readFile(path).catch(fault);
  if (bytes.toString('latin1', 0, 23) !== 'version https://git-lfs') return new Uint8Array(bytes);
  throw new AssetFault(path, 'it is only a Git LFS pointer. Run "git lfs pull".');
}
