// Reads the `@attribute` comments of ESM scripts with PlayCanvas's own parser. That takes seconds to load, as it holds
// a TypeScript compiler, so it is loaded for the first script that has such a comment, and kept.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join, parse } from 'node:path';

/**
 * @typedef {import('../../scene/problems').Problem} Problem
 * @typedef {Record<string, import('../../app/attribute-rules').EngineAttributes>} ParsedScripts By a script's name.
 * @typedef {import('@playcanvas/attribute-parser').JSDocParser} Parser
 * @typedef {{ type: string, message: string, node?: any }} ParsingError
 * @typedef {{ scripts: Record<string, ParsedScripts>, problems: Problem[] }} Parsed The scripts are by their file.
 */

const require = createRequire(import.meta.url);

/** @type {Promise<Parser> | undefined} */
let loading;
/** @type {{ sources: ReadonlyMap<string, string>, key: string, parsed: Parsed } | undefined} */
let last;

/** The engine's declarations. `Asset` loses its type parameters, with which the parser does not know it. */
async function engineTypes() {
  const types = await readFile(join(dirname(require.resolve('playcanvas')), 'playcanvas.d.ts'), 'utf8');
  return types.replace(/^(declare class Asset)<.*>(?= extends )/m, '$1');
}

async function loadParser() {
  // It is bundled for browsers, and its compiler would reach for Node's modules, which it lacks, unless told otherwise.
  Reflect.set(process, 'browser', true);
  const { JSDocParser } = await import('@playcanvas/attribute-parser').finally(() =>
    Reflect.deleteProperty(process, 'browser'),
  );
  const library = await readFile(require.resolve('@playcanvas/attribute-parser/libs'));
  // It fetches the standard library from an address, which must end as a file of declarations does.
  const parser = await new JSDocParser().init(`data:;base64,${library.toString('base64')}#.d.ts`);
  parser.updateProgram([['/playcanvas.d.ts', await engineTypes()]]);
  return parser;
}

/**
 * A file's place among the parser's own. Packages go at the top, where every script finds them.
 * @param {string} path
 */
const inParser = (path) =>
  `/${path
    .slice(parse(path).root.length)
    .replaceAll('\\', '/')
    .replace(/^.*(?=node_modules\/)/, '')}`;

/** @type {(error: ParsingError, paths: string[], entry: string) => Problem} */
function problemOf({ message, node }, paths, entry) {
  const source = node?.getSourceFile();
  const { line = 0, character = 0 } = source?.getLineAndCharacterOfPosition(node.getStart()) ?? {};
  const file = paths.find((path) => inParser(path) === source?.fileName) ?? entry;
  return { file, line: line + 1, column: character + 1, severity: 'warning', cause: message };
}

/**
 * A comment with a link in it comes as pieces of the syntax tree.
 * @type {(key: string, value: any) => unknown}
 */
const asText = (key, value) =>
  key === 'description' && Array.isArray(value)
    ? value.map(({ name, text }) => (name?.getText() ?? '') + text).join('')
    : value;

/** @type {(parser: Parser, path: string) => { scripts: ParsedScripts, errors: ParsingError[] }} */
function parseFile(parser, path) {
  try {
    const [results, general] = parser.parseAttributes(inParser(path));
    const found = Object.entries(results);
    const scripts = Object.fromEntries(found.map(([name, { attributes }]) => [name, attributes]));
    return {
      scripts: JSON.parse(JSON.stringify(scripts, asText)),
      errors: [...general, ...found.flatMap(([, one]) => one.errors)],
    };
  } catch (error) {
    const advice = 'Give each class a name, and each attribute a `@type` that the Editor knows.';
    return {
      scripts: {},
      errors: [{ type: '', message: `PlayCanvas's parser cannot read the attributes here (${error}). ${advice}` }],
    };
  }
}

/**
 * The attributes of the scripts that `entries` export. `sources` has the text of those, and of all that they import.
 * @param {readonly string[]} entries
 * @param {ReadonlyMap<string, string>} sources
 * @returns {Promise<Parsed>}
 */
export async function parseAttributes(entries, sources) {
  /** @type {Parsed} */
  const parsed = { scripts: {}, problems: [] };
  if (![...sources.values()].some((source) => source.includes('@attribute'))) return parsed;
  loading ??= loadParser();
  const parser = await loading;
  const key = JSON.stringify([entries, [...sources]]);
  if (key === last?.key) return last.parsed;

  // It cannot take an empty file.
  const changed = [...sources].filter(([path, source]) => source && last?.sources.get(path) !== source);
  const gone = [...(last?.sources.keys() ?? [])].filter((path) => !sources.get(path) && last?.sources.get(path));
  parser.updateProgram(
    changed.map(([path, source]) => [inParser(path), source]),
    gone.map(inParser),
  );
  for (const entry of entries) {
    const { scripts, errors } = parseFile(parser, entry);
    parsed.scripts[entry] = scripts;
    // A script with no `scriptName` is called after its export, here as in the Editor.
    const faults = errors.filter(({ type }) => type !== 'Missing Script Name');
    parsed.problems.push(...faults.map((error) => problemOf(error, [...sources.keys()], entry)));
  }
  last = { sources, key, parsed };
  return parsed;
}
