import { cpus } from 'node:os';
import { requireCompiler } from './adreno/compile.js';
import { BUDGET, limitOf, rowsOver } from './budget.js';
import { siteOfCommit } from './earlier-build.js';
import { FLAT_WITHIN, measureEndurance } from './endurance.js';
import { MOVES, measureMoving, warmUpBrowser } from './measure.js';
import { requireOneOf, runAtStations } from './run.js';
import { measureShaderWork } from './shader-work.js';
import { figure, printTable } from './table.js';
import { TIMES, timesOf } from './times.js';

const RELEASE = '625cedf';

const USAGE = `npm run bench -- [options]
Counts what a frame costs in an emulated Quest 3, and fails if any count is over budget. Times are only reported.
  --move HOW         walk, sprint, teleport, or scrub (winding the clock). Default: walk.
  --frames N         Frames measured at each station. Default: 1200.
  --runs N           Loads each station this often, and pools the frames, for steadier times. Default: 1.
  --beside COMMIT    Builds this commit, and times it in turn with the working tree; or none. Default: ${RELEASE}.
  --shaders          Lists the shader work at each station, shader by shader.
  --skip-shader-work Leaves out shader work and layers, which need the Adreno compiler.
  --endurance        Travels 10 km from the first station instead, and fails unless what is held stays flat.
  --kilometres N     Another length for that.`;

const OPTIONS = {
  move: { type: 'string', default: 'walk' },
  frames: { type: 'string', default: '1200' },
  runs: { type: 'string', default: '1' },
  beside: { type: 'string', default: RELEASE },
  shaders: { type: 'boolean' },
  'skip-shader-work': { type: 'boolean' },
  endurance: { type: 'boolean' },
  kilometres: { type: 'string', default: '10' },
};

/** A shader with less work than this, in billions, is not listed. */
const LEAST_LISTED = 0.005;
/** Pools fill and code is compiled over the first kilometres. */
const SETTLING_KILOMETRES = 2;

function count(flags, name, least) {
  const value = Number(flags[name]);
  if (Number.isInteger(value) && value >= least) return value;
  throw new Error(`--${name} must be a whole number, at least ${least}.`);
}

function printShaders(station, shaders) {
  printTable([
    [station, 'Work (G)', 'Layers', 'A fragment', 'Vertices', 'A vertex'],
    ...shaders
      .filter(({ work }) => work >= LEAST_LISTED)
      .map(({ name, pass, work, layers, fragmentCost, vertices, vertexCost }) => [
        `${name} (${pass})`,
        ...[work, layers, fragmentCost, vertices, vertexCost].map(figure),
      ]),
  ]);
}

/** The worst count of any run, and the times of them all. */
function pool(runs) {
  const worst = (row) => [row, Math.max(...runs.map(({ counts }) => counts[row]))];
  return {
    ...Object.fromEntries(Object.keys(runs[0].counts).map(worst)),
    ...timesOf(runs.map(({ timed }) => timed)),
    earlier: runs[0].earlier && timesOf(runs.map(({ earlier }) => earlier)),
  };
}

function printResults({ flags, stations, query }, results, over) {
  const [progress, unit] = flags.move === 'scrub' ? ['hours', 'Clock wound (h)'] : ['metres', 'Distance covered (m)'];
  const ungated = (label, read) => [label, '–', ...results.map(read)];
  const beside = (row) => (result) =>
    `${figure(result.earlier[row])}, ×${(result[row] / result.earlier[row]).toFixed(2)}`;
  const machine = `${cpus().length} × ${cpus()[0]?.model}`;
  console.log(`${query.scene}, ${query.quality}, ${flags.move}, ${flags.runs} × ${flags.frames} frames; ${machine}\n`);
  printTable([
    ['', 'Budget', ...stations],
    ...Object.entries(BUDGET).map(([row, { label }]) => [
      label,
      figure(limitOf(row, query.quality)),
      ...results.map((result, at) => `${over[at].includes(row) ? 'OVER ' : ''}${figure(result[row])}`),
    ]),
    ...Object.entries(TIMES).flatMap(([row, label]) => [
      ungated(label, (result) => figure(result[row])),
      ...(results[0].earlier ? [ungated(`… at ${flags.beside}, and ours against it`, beside(row))] : []),
    ]),
    ungated(unit, (result) => figure(result[progress])),
  ]);
}

async function benchStations(run) {
  const { flags, stations, query } = run;
  requireOneOf('move', flags.move, Object.keys(MOVES));
  const [frames, runCount] = [count(flags, 'frames', 1), count(flags, 'runs', 1)];
  const countsWork = !flags['skip-shader-work'];
  if (countsWork) requireCompiler();
  const earlierSite = flags.beside === 'none' ? undefined : siteOfCommit(flags.beside);
  await warmUpBrowser(stations[0], query);
  const results = [];
  for (const station of stations) {
    console.error(`Measuring ${station}…`);
    const runs = [];
    while (runs.length < runCount)
      runs.push(await measureMoving(station, query, { move: flags.move, frames, earlierSite }));
    const work = countsWork && (await measureShaderWork(station, query));
    if (work && flags.shaders) printShaders(station, work.shaders);
    results.push({ ...pool(runs), ...work });
  }
  const over = results.map((result) => rowsOver(result, query.quality));
  printResults(run, results, over);
  const total = over.flat().length;
  console.log(
    total > 0 ? `${total} over budget.` : `All within budget${countsWork ? '' : ', but shader work was not counted'}.`,
  );
  return total === 0;
}

async function benchEndurance({ flags, stations, query }) {
  const report = (km, { gpuMb, heapMb, entities, audioNodes }) =>
    console.log(
      `${km} km: GPU ${figure(gpuMb)} MB, heap ${figure(heapMb)} MB, ${entities} entities, ${audioNodes} audio nodes`,
    );
  const marks = await measureEndurance(stations[0], query, count(flags, 'kilometres', SETTLING_KILOMETRES + 1), report);
  const faults = Object.entries(FLAT_WITHIN).flatMap(([row, allowed]) => {
    const settled = Math.max(...marks.slice(0, SETTLING_KILOMETRES).map((mark) => mark[row]));
    const growth = marks.at(-1)[row] - settled;
    return [
      growth > allowed && `${row} grew by ${figure(growth)}.`,
      marks.some((mark) => rowsOver(mark).includes(row)) && `${row} is over budget.`,
    ].filter(Boolean);
  });
  console.log(faults.join('\n') || 'All is flat, and within budget.');
  return faults.length === 0;
}

await runAtStations(USAGE, OPTIONS, (run) => (run.flags.endurance ? benchEndurance(run) : benchStations(run)));
