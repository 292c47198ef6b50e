// How the library's build reads the sources, so that each script brings only what it needs. esbuild puts a file into
// the download of every entry that imports it by any route, even through an index for the sake of one name.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { packageRoot } from './bundler.mjs';

const NAMED = /^(import|export) \{([^}]+)\} from '(\.[^']*)';$/gm;
const CONSTANTS = /^registerShaderConstants\([^;]+\);$/gm;

/** @param {string} list */
const valuesIn = (list) => list.split(',').flatMap((name) => (/^\s*(type |$)/.test(name) ? [] : name.trim()));

/**
 * The import of one name from `target`, by way of no index.
 * @param {string} verb
 * @param {string} name
 * @param {string} target
 * @returns {Promise<string>}
 */
async function direct(verb, name, target) {
  const index = join(target, 'index.ts');
  if (existsSync(`${target}.ts`) || !existsSync(index)) return `${verb} { ${name} } from ${JSON.stringify(target)};`;
  const exported = name.split(' ')[0];
  for (const [, , list, from] of (await readFile(index, 'utf8')).matchAll(NAMED)) {
    if (valuesIn(list).includes(exported)) return direct(verb, name, join(target, from));
  }
  throw new Error(`${index} does not export ${exported} from another file.`);
}

/**
 * A source file with its imports made direct. Code that draws brings its feature's shaders. Shader constants are left
 * out, and so is the code that they come from: the build has worked them out.
 * @param {string} path
 */
export async function readForLibrary(path) {
  const written = await readFile(path, 'utf8');
  let source = written.replace(CONSTANTS, '');
  for (const [statement, verb, list, from] of written.matchAll(NAMED)) {
    const imports = await Promise.all(valuesIn(list).map((name) => direct(verb, name, join(dirname(path), from))));
    source = source.replace(statement, () => imports.join(' '));
  }
  const [, feature, folder] = relative(join(packageRoot, 'scripts'), path).split(sep);
  return folder === 'render' && /\bshader\b|shaderSource/.test(written)
    ? `${source}\nimport 'library:shaders/${feature}';`
    : source;
}
