import sources from 'virtual:shaders';
import { ownModules, ownShaders } from 'virtual:site';
import { SHADERLANGUAGE_GLSL, ShaderChunks } from 'playcanvas';
import type { Play } from '../../app/play';
import { graphicsOf } from '../../engine/graphics';
import { shadersOf } from '../../engine/internals/device';
import { showNotice } from '../../engine/page/notices';
import type { ShaderFiles } from './protocol';
import { holds, type Misfits, misfitsOfPrograms, misfitsOnPaper } from './shader-misfits';

/** Each try loads the scene again, so after this many every copy in a program that fails is blamed. */
const CAREFUL_TRIES = 2;
const MOST_NAMED = 4;

const { paths = {}, replaced = {} } = ownShaders ?? {};
/** The scene's copies that the page has put the shipped file in place of, with the text that did not fit. */
const setAside = new Map<string, string>();
let dismissNotice: (() => void) | undefined;

function filesInUse(): ShaderFiles {
  const pathOf = (name: string): string => (setAside.has(name) ? name : (paths[name] ?? name));
  return Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, { path: pathOf(name), source }]));
}

/** The shipped text for each copy that is still in use. */
function copiesInUse(): Record<string, string> {
  return Object.fromEntries(Object.entries(replaced).filter(([name]) => !setAside.has(name)));
}

function useShipped(play: Play, misfits: Misfits): void {
  for (const [name, fault] of misfits) {
    console.warn(`${paths[name]} is not used. ${fault}`);
    setAside.set(name, sources[name]);
    Object.assign(sources, { [name]: replaced[name] });
    if (name.endsWith('.glsl')) graphicsOf(play).addChunk(name.replace(/\.glsl$/, ''), replaced[name]);
  }
}

function tell(faults: readonly string[]): void {
  const all = [...setAside.keys()].map((name) => paths[name]);
  const more = all.length > MOST_NAMED ? ` and ${all.length - MOST_NAMED} more, which the console lists,` : '';
  const names = all.slice(0, MOST_NAMED).join(', ') + more;
  const [does, one, it] = setAside.size > 1 ? ['do', 'ones are', 'them'] : ['does', 'one is', 'it'];
  const advice = `Mend ${it}, or copy ${it} from the package again.`;
  const text = `${names} ${does} not fit the other shaders, so the shipped ${one} drawn. ${advice} ${faults[0]}`;
  dismissNotice = showNotice(text);
}

/**
 * Draws with the shipped shader in place of any of the scene's copies that does not fit. Only drawing shows what
 * links, and much is baked as it loads, so `load` is given the scene afresh for each try. It returns how to undo that.
 */
export async function fitShaderCopies(play: Play, load: () => Promise<() => void>): Promise<void> {
  const { device } = graphicsOf(play);
  const chunks = ShaderChunks.get(device, SHADERLANGUAGE_GLSL);
  const shipped = Object.keys(sources).map((name) => replaced[name] ?? (paths[name] ? '' : sources[name]));
  const onPaper = misfitsOnPaper(filesInUse(), Object.keys(replaced), shipped.join('\n'), {
    isEngineChunk: (name) => chunks.has(name),
    hasOwnScripts: ownModules.length > 0,
  });
  useShipped(play, onPaper);
  const faults = [...onPaper.values()];

  for (let tries = 1; ; tries++) {
    const unload = await load();
    if (play.stage.loading.failure) return;
    const files = filesInUse();
    const failed = shadersOf(device).filter((shader) => shader.failed);
    const misfits = misfitsOfPrograms(failed, files, copiesInUse(), tries > CAREFUL_TRIES);
    if (misfits.size === 0) break;
    unload();
    faults.push(...misfits.values());
    useShipped(play, misfits);
    // The engine finds a pass's shader by its name, and a material's by its own text without what that includes.
    const stale = shadersOf(device).filter((shader) => [...misfits.keys()].some((name) => holds(shader, files[name])));
    for (const shader of stale) shader.destroy();
    for (const name of Object.keys(sources).filter((one) => !one.endsWith('.glsl'))) {
      Object.assign(sources, { [name]: `${sources[name]}\n// Try ${tries}\n` });
    }
  }
  if (faults.length > 0) tell(faults);
}

/** For a page that follows saves: `files`, with the shipped text for each copy that is still as it was set aside. */
export function withoutMisfits(files: ShaderFiles): ShaderFiles {
  const unchanged = [...setAside].filter(([name, source]) => files[name]?.source === source);
  if (unchanged.length === 0) dismissNotice?.();
  return { ...files, ...Object.fromEntries(unchanged.map(([name]) => [name, { path: name, source: replaced[name] }])) };
}
