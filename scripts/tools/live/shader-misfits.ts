import type { Shader } from 'playcanvas';
import type { ShaderFiles } from './protocol';
import { filesBehind, missingIncludes, shaderFaults } from './shader-faults';

/** By a file's name, what is wrong with it. */
export type Misfits = Map<string, string>;

/** The line that the bundler adds to a scene's copy, by which a compiled program is known to hold it. */
const MARK = /^#define OWN_SHADER_\w+/m;
const OUR_UNIFORM = /^uniform [\w ]+ (u[A-Z]\w*)/gm;

const count = (source: string, pattern: RegExp): number => source.match(pattern)?.length ?? 0;

export function holds({ definition }: Shader, { source }: ShaderFiles[string]): boolean {
  const mark = new RegExp(`^${MARK.exec(source)?.[0]}\\b`, 'm');
  return mark.test(`${definition.vshader}\n${definition.fshader}`);
}

/**
 * The faults that no compiler reports. `files` is every shader, `copies` those that replace a shipped one, and
 * `shipped` all the package's text. A scene's own script may set any uniform.
 */
export function misfitsOnPaper(
  files: ShaderFiles,
  copies: readonly string[],
  shipped: string,
  { isEngineChunk, hasOwnScripts }: { isEngineChunk: (name: string) => boolean; hasOwnScripts: boolean },
): Misfits {
  const isProvided = (chunk: string): boolean => isEngineChunk(chunk) || shipped.includes(`#include "${chunk}"`);
  const missing = missingIncludes(files, isProvided);
  const faultOf = ({ path, source }: ShaderFiles[string]): string | undefined => {
    if (count(source, /^# *if/gm) !== count(source, /^# *endif/gm)) return `${path}: error: An #if has no #endif.`;
    const unset = [...source.matchAll(OUR_UNIFORM)].find(([, name]) => {
      const word = new RegExp(`\\b${name}\\b`, 'g');
      return !hasOwnScripts && count(source, word) > 1 && count(shipped, word) === 0;
    });
    if (unset) return `${path}: error: Nothing sets the uniform ${unset[1]}.`;
    return missing.find((fault) => fault.startsWith(`${path}:`));
  };
  const misfits: Misfits = new Map();
  for (const name of copies) {
    // Another copy answers for itself.
    const parts = [...filesBehind(name, files)].filter((part) => part === name || !copies.includes(part));
    const fault = parts.map((part) => faultOf(files[part])).find(Boolean);
    if (fault) misfits.set(name, fault);
  }
  return misfits;
}

/** Whether a copy lacks the shipped file's declaration of the name that the compiler complains of. */
function lacks(fault: string, copy: string, shipped: string): boolean {
  const name = /error: '(\w+)'/.exec(fault)?.[1];
  const declaration = name && new RegExp(`^(?!return)(#?\\w+ )+${name}\\b[^={\\n]*`, 'm').exec(shipped)?.[0];
  return Boolean(declaration && !copy.includes(declaration));
}

/**
 * The copies to blame for programs that did not link. `replaced` has the shipped text for each copy in use. A stale
 * chunk breaks the files that include it, and the compiler points at those, so what a copy lacks counts first.
 */
export function misfitsOfPrograms(
  failed: readonly Shader[],
  files: ShaderFiles,
  replaced: Record<string, string>,
  blameAll: boolean,
): Misfits {
  const misfits: Misfits = new Map();
  for (const shader of failed) {
    const inside = Object.keys(replaced).filter((name) => holds(shader, files[name]));
    const [fault = ''] = shaderFaults(shader, [...inside.map((name) => files[name]), ...Object.values(files)]);
    const lacking = inside.filter((name) => lacks(fault, files[name].source, replaced[name]));
    const pointedAt = inside.filter((name) => fault.startsWith(`${files[name].path}:`));
    const blamed = (!blameAll && [lacking, pointedAt].find(({ length }) => length > 0)) || inside;
    for (const name of blamed) if (!misfits.has(name)) misfits.set(name, fault);
  }
  return misfits;
}
