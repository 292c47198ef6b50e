import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { quote, suggest, typoDistance } from '../../core/nearest-name';
import { describeProblem } from '../../scene/problems';
import { reviewBudget } from '../budget/review-budget';
import { packageRoot } from './bundler.mjs';
import { exportForEditor } from './editor-export';
import { init, STARTER_FILE, TEMPLATES } from './init';
import { describeFailure, Refusal } from './messages';
import { publish } from './publish';
import { findScene } from './scene-on-disk';
import { DEFAULT_PORT, serve } from './serve';
import { requireScene } from './site';

const USAGE = `Usage:
  endless-forest [serve] [SCENE] [--port N] [--lan]   Serves a scene, on port ${DEFAULT_PORT} unless told otherwise.
                                                      --lan uses HTTPS, for a headset on the same network.
  endless-forest init [FOLDER | FILE.json]            Starts a scene of your own.
                      [--template NAME]               NAME is ${TEMPLATES.join(' or ')}: a whole example, with its assets.
  endless-forest check SCENE [--print]                Lists its mistakes. --print gives the whole scene as JSON.
  endless-forest build [SCENE] --out DIR              Writes a static site that opens on it.
  endless-forest build --editor --out DIR             Writes the scripts, to upload to the PlayCanvas Editor.

SCENE is a file, or the name of a scene that comes with the package. The default is forest.`;

const OPTIONS = {
  port: { type: 'string' },
  lan: { type: 'boolean' },
  print: { type: 'boolean' },
  editor: { type: 'boolean' },
  template: { type: 'string' },
  out: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const OPTIONS_OF: Record<string, string[]> = {
  serve: ['port', 'lan'],
  init: ['template'],
  check: ['print'],
  build: ['out', 'editor'],
};

/** The command line itself is wrong. */
class Misuse extends Refusal {}

function readPort(text: string): number {
  if (/^\d+$/.test(text.trim()) && Number(text) <= 65535) return Number(text);
  throw new Misuse(`--port must be a whole number up to 65535, not ${quote(text)}.`);
}

function readTemplate(name?: string): string | undefined {
  if (name === undefined || TEMPLATES.includes(name)) return name;
  throw new Misuse(`--template must be ${TEMPLATES.join(' or ')}, not ${quote(name)}.`);
}

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option' || Object.hasOwn(OPTIONS, token.name)) continue;
    throw new Misuse(
      `Unknown option ${token.rawName}. ${suggest(
        token.rawName,
        Object.keys(OPTIONS).map((name) => `--${name}`),
      )}`,
    );
  }
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new Misuse((error as Error).message);
  }
}

async function check(path: string, print: boolean): Promise<void> {
  const reading = await requireScene(path);
  for (const warning of await reviewBudget(reading)) console.error(describeProblem(warning));
  console.log(print ? JSON.stringify(reading.scene, null, 2) : `${path} has no mistakes.`);
}

async function dispatch(args: string[]): Promise<void> {
  const { values, positionals } = parse(args);
  if (values.help || positionals[0] === 'help') return console.log(USAGE);
  if (values.version) return console.log(JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')).version);

  const [first = ''] = positionals;
  const named = Object.hasOwn(OPTIONS_OF, first);
  const meant = !named && !existsSync(first) && Object.keys(OPTIONS_OF).find((name) => typoDistance(first, name) <= 1);
  if (meant) throw new Misuse(`Unknown command ${quote(first)}. Did you mean ${quote(meant)}?`);
  const command = named ? first : 'serve';
  const [target, extra] = positionals.slice(named ? 1 : 0);
  if (extra !== undefined) {
    const lacksOut = command === 'build' && !values.out;
    const advice = lacksOut ? 'The folder to build into goes after --out.' : 'A path with spaces goes in quotes.';
    throw new Misuse(`Unexpected ${quote(extra)}. ${advice}`);
  }
  const stray = Object.keys(values).find((name) => !OPTIONS_OF[command].includes(name));
  if (stray) throw new Misuse(`${command} does not take --${stray}.`);
  if (target === undefined && !values.editor && /serve|build/.test(command) && existsSync(STARTER_FILE)) {
    console.error(
      `No scene is named, so this is the shipped forest. For your own, add ${STARTER_FILE} to the command.`,
    );
  }

  switch (command) {
    case 'init':
      return init(target ?? '.', readTemplate(values.template));
    case 'check':
      if (target === undefined) throw new Misuse('Name the scene to check.');
      return check(await findScene(target), values.print ?? false);
    case 'build':
      if (!values.out) throw new Misuse('Name the folder to build into, with --out.');
      if (values.editor && target !== undefined)
        throw new Misuse('--editor writes the shipped scripts, and takes no scene.');
      return values.editor ? exportForEditor(values.out) : publish(await findScene(target), values.out);
    default:
      return serve(await findScene(target), readPort(values.port ?? `${DEFAULT_PORT}`), values.lan ?? false);
  }
}

/** Runs `endless-forest`, and returns its exit code: 1 for a failure, 2 for a wrong command line. */
export async function runCommand(args: string[]): Promise<number> {
  try {
    await dispatch(args);
    return 0;
  } catch (error) {
    console.error(describeFailure(error));
    if (!(error instanceof Misuse)) return 1;
    console.error(`\n${USAGE}`);
    return 2;
  }
}
