import { isAbsolute, relative, resolve } from 'node:path';
import { packageRoot } from './bundler.mjs';

/** A failure whose message says all that the user needs. */
export class Refusal extends Error {}

interface BundlerFailure {
  errors: { text: string; location: { file: string; line: number; column: number } | null }[];
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file.',
  ENOTDIR: 'part of the path is a file, not a folder.',
  EEXIST: 'a file is in the way.',
  EISDIR: 'it is a folder, not a file.',
  EACCES: 'permission is denied.',
  EPERM: 'permission is denied.',
  EROFS: 'the disk is read-only.',
  ENOSPC: 'the disk is full.',
};

/** A path as short as it can be while still leading there from the working folder. */
export function shown(path: string): string {
  const near = relative('.', path);
  return near.startsWith('..') || isAbsolute(near) ? resolve(path) : near || '.';
}

export function describeFileFault(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return FILE_FAULTS[code] ?? message;
}

/** The bundler names the files behind two imports that the user knows only as packages. */
function withImportNames(text: string): string {
  return text.replace('"scripts/index.ts"', '"endless-forest"').replace('"scripts/app/own-engine.ts"', '"playcanvas"');
}

/** Any failure in words, with no stack trace. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errors } = error as Partial<BundlerFailure>;
  if (errors) {
    const lines = errors.map(({ text, location: at }) =>
      at
        ? `${shown(resolve(packageRoot, at.file))}:${at.line}:${at.column + 1}: error: ${withImportNames(text)}`
        : withImportNames(text),
    );
    return lines.join('\n');
  }
  const { path } = error as NodeJS.ErrnoException;
  return path ? `Cannot use ${shown(path)}: ${describeFileFault(error)}` : error.message;
}
