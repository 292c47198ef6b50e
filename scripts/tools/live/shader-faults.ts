import type { Shader } from 'playcanvas';
import { glOf } from '../../engine/internals/device';
import { programOf } from '../../engine/internals/shader-programs';
import type { ShaderFiles } from './protocol';

const INCLUDE = /^#include\s+"([^"]+)"/gm;

/** The file that `#include "chunk"` stands for. A variant of a pass includes that pass's whole fragment shader. */
function fileOfChunk(chunk: string, files: ShaderFiles): string | undefined {
  return [`${chunk}.glsl`, `${chunk}.frag`].find((name) => files[name]);
}

/** The text of each chunk that some file includes, less the engine's own. */
export function includedChunks(files: ShaderFiles): Map<string, string> {
  const includes = Object.values(files).flatMap(({ source }) => [...source.matchAll(INCLUDE)]);
  const chunks = new Map<string, string>();
  for (const [, chunk] of includes) {
    const name = fileOfChunk(chunk, files);
    if (name) chunks.set(chunk, files[name].source);
  }
  return chunks;
}

/** A file and all that it includes, at any depth. The engine's own chunks are not among them. */
export function filesBehind(name: string, files: ShaderFiles, found = new Set<string>()): Set<string> {
  if (found.has(name) || !files[name]) return found;
  found.add(name);
  for (const [, chunk] of files[name].source.matchAll(INCLUDE))
    filesBehind(fileOfChunk(chunk, files) ?? '', files, found);
  return found;
}

/** The engine gives up on a missing chunk with no word of which. */
export function missingIncludes(files: ShaderFiles, isEngineChunk: (name: string) => boolean): string[] {
  return Object.values(files).flatMap(({ path, source }) =>
    [...source.matchAll(INCLUDE)]
      .filter(([, chunk]) => !fileOfChunk(chunk, files) && !isEngineChunk(chunk))
      .map(({ 1: chunk, index }) => {
        const line = source.slice(0, index).split('\n').length;
        return `${path}:${line}: error: There is no ${chunk}.glsl to include.`;
      }),
  );
}

/**
 * The driver counts the lines of the whole program, with every chunk pasted in. The file's line is the one with the
 * same text and, where there are several, the most of the same neighbours.
 */
function placeOf(program: string[], line: number, files: ShaderFiles[string][]): string | undefined {
  const numbered = (lines: string[]): { text: string; number: number }[] =>
    lines.map((text, index) => ({ text: text.trim(), number: index + 1 })).filter(({ text }) => text !== '');
  const compiled = numbered(program);
  const at = compiled.findIndex(({ number }) => number === line);
  let best: { place: string; likeness: number } | undefined;
  for (const { path, source } of files) {
    const written = numbered(source.split('\n'));
    for (const [index, { text, number }] of written.entries()) {
      if (text !== compiled[at]?.text) continue;
      const likeness = [-3, -2, -1, 1, 2, 3].filter(
        (by) => written[index + by]?.text === compiled[at + by]?.text,
      ).length;
      if (!best || likeness > best.likeness) best = { place: `${path}:${number}`, likeness };
    }
  }
  return best?.place;
}

/** Waits for the driver, and gives a line for each thing that it found wrong. `suspects` are the files to look in. */
export function shaderFaults(shader: Shader, suspects: ShaderFiles[string][]): string[] {
  const gl = glOf(shader.device);
  const program = programOf(shader);
  const somewhere = suspects[0]?.path ?? shader.name;
  if (!program) return [`${somewhere}: error: A line that starts with # is wrong, or an #if has no #endif.`];
  if (gl.isContextLost() || gl.getProgramParameter(program.glProgram, gl.LINK_STATUS)) return [];
  const faults = [program.glVertexShader, program.glFragmentShader].flatMap((stage) => {
    const lines = (gl.getShaderSource(stage) ?? '').split('\n');
    return [...(gl.getShaderInfoLog(stage) ?? '').matchAll(/^ERROR: \d+:(\d+): *(.*)/gm)].map(
      ([, line, cause]) => `${placeOf(lines, Number(line), suspects) ?? somewhere}: error: ${cause.trim()}`,
    );
  });
  const linkLog = gl.getProgramInfoLog(program.glProgram)?.replaceAll('\0', '').trim();
  return faults.length > 0 ? faults : [`${somewhere}: error: ${linkLog}`];
}
