import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { compile, nameOf } from './adreno/compile.js';
import { withGame } from './measure.js';
import { atStation } from './stations.js';

/** Both eyes, at a quarter of a Quest 3's width and height. */
const VIEW = [840, 440];
const QUEST_PIXELS = 2 * 1680 * 1760;
const SETTLING_FRAMES = 30;
/** The maps are redrawn a band at a time, so their work is a mean. */
const OFFSCREEN_FRAMES = 24;
const BILLION = 1e9;

const total = (rows, key) => rows.reduce((sum, row) => sum + row[key], 0);

/** Gives the page `counting`, which holds the exports of count-in-page.js. */
export async function addCounting({ page }) {
  const entryPoints = [fileURLToPath(new URL('count-in-page.js', import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, globalName: 'counting', write: false });
  await page.addScriptTag({ content: outputFiles[0].text });
}

/** By their sources. Stations share most of their shaders, and compiling is slow. */
const compiled = new Map();

async function costsOfPrograms({ page }) {
  const programs = await page.evaluate('counting.programs');
  const keyOf = ({ vertex, fragment }) => vertex + fragment;
  const fresh = programs.filter((program) => !compiled.has(keyOf(program)));
  const costs = fresh.length > 0 ? compile(fresh) : [];
  for (const [at, program] of fresh.entries()) compiled.set(keyOf(program), { name: nameOf(program), ...costs[at] });
  return programs.map((program) => compiled.get(keyOf(program)));
}

/** A row for each program and kind of pass, the dearest first. */
function byShader(draws, costs) {
  const rows = new Map();
  for (const { program, pass, vertices, fragments } of draws) {
    const key = `${program} ${pass}`;
    const row = rows.get(key) ?? { ...costs[program], pass, vertices: 0, layers: 0 };
    const offscreen = pass === 'off-screen';
    row.vertices += vertices / (offscreen ? OFFSCREEN_FRAMES : 1);
    row.layers += fragments / (offscreen ? OFFSCREEN_FRAMES * QUEST_PIXELS : VIEW[0] * VIEW[1]);
    row.work = (row.vertices * row.vertexCost + row.layers * QUEST_PIXELS * row.fragmentCost) / BILLION;
    rows.set(key, row);
  }
  return [...rows.values()].sort((a, b) => b.work - a.work);
}

/** The instructions that a Quest 3 would run for one frame, standing at a station, in billions. */
export function measureShaderWork(station, query) {
  return withGame({ ...atStation(station, query), headset: true, pictures: true, size: VIEW }, async (game) => {
    const { page } = game;
    await game.enterVr();
    await game.frames(SETTLING_FRAMES);
    await addCounting(game);
    const offscreen = await page.evaluate((frames) => window.counting.countOffscreen(frames), OFFSCREEN_FRAMES);
    const discarding = (await costsOfPrograms(game)).map(({ discards }) => discards);
    const view = await page.evaluate((list) => window.counting.countView(list), discarding);
    const shaders = byShader([...offscreen, ...view], await costsOfPrograms(game));
    const layers = total(view, 'fragments') / (VIEW[0] * VIEW[1]);
    return { shaderWork: total(shaders, 'work'), layers, shaders };
  });
}
