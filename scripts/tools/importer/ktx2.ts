import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { compileFunction } from 'node:vm';
import { installed } from '../cli/installed';

interface Ktx2File {
  getWidth(): number;
  getHeight(): number;
  startTranscoding(): boolean;
  transcodeImage(into: Uint8Array, ...levelLayerFaceFormatFlagsChannels: number[]): boolean;
  close(): void;
  delete(): void;
}

interface Basis {
  initializeBasis(): void;
  KTX2File: new (bytes: Uint8Array) => Ktx2File;
}

const RGBA32 = 13;

/**
 * Starts a build of Basis Universal. Its makers publish no package, so this is their own build as loaders.gl carries it.
 * It is CommonJS inside a package of modules, which Node will neither import nor require.
 */
export async function loadBasis(build: 'transcoder' | 'encoder'): Promise<Basis> {
  const folder = join(dirname(installed.resolve('@loaders.gl/textures')), 'libs');
  const code = await readFile(join(folder, `basis_${build}.js`), 'utf8');
  const start = compileFunction(`${code}\nreturn BASIS;`, ['require', '__dirname'])(installed, folder);
  const basis: Basis = await start({ print() {}, printErr() {} });
  basis.initializeBasis();
  return basis;
}

let transcoder: Promise<Basis> | undefined;

/** The RGBA pixels of the finest level of a KTX2 picture, in either ETC1S or UASTC. */
export async function decodeKtx2(bytes: Uint8Array): Promise<Uint8Array> {
  transcoder ??= loadBasis('transcoder');
  const file = new (await transcoder).KTX2File(bytes);
  try {
    if (!file.startTranscoding()) throw new Error('It is not Basis Universal.');
    const pixels = new Uint8Array(4 * file.getWidth() * file.getHeight());
    if (!file.transcodeImage(pixels, 0, 0, 0, RGBA32, 0, -1, -1)) throw new Error('It is damaged.');
    return pixels;
  } finally {
    file.close();
    file.delete();
  }
}
