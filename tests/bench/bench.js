import { cpus } from 'node:os';
import { BUDGET, poolRuns, rowsOver } from './budget.js';
import { FLAT_WITHIN, measureEndurance } from './endurance.js';
import { MOVES, measureMoving, measureRaster } from './measure.js';
import { requireOneOf, runAtStations } from './run.js';
import { quietestRuns } from './stolen-time.js';

const USAGE = `npm run bench -- [options]
Measures the frame budget in an emulated Quest 3, and fails if any row is over.
  --move HOW         walk, sprint, teleport, or scrub (winding the clock). Default: walk.
  --frames N         Frames timed at each station. Default: 1200.
  --runs N           Loads each station this often, and pools the frames, for a steadier result. Default: 1.
  --most-stolen N    Repeats a run if a virtual machine's host took over N per cent of its time. Default: 100.
  --skip-raster      Leaves out the software raster time, which is slow to measure.
  --endurance        Travels 10 km from the first station instead, and fails unless what is held stays flat.
  --kilometres N     Another length for that.`;

const OPTIONS = {
  move: { type: 'string', default: 'walk' },
  frames: { type: 'string', default: '1200' },
  runs: { type: 'string', default: '1' },
  'most-stolen': { type: 'string', default: '100' },
  'skip-raster': { type: 'boolean' },
  endurance: { type: 'boolean' },
  kilometres: { type: 'string', default: '10' },
};

/** Pools fill and code is compiled over the first kilometres. */
const SETTLING_KILOMETRES = 2;

function figure(value) {
  if (value === undefined) return '–';
  return value.toLocaleString('en', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

function count(flags, name, least) {
  const value = Number(flags[name]);
  if (Number.isInteger(value) && value >= least) return value;
  throw new Error(`--${name} must be a whole number, at least ${least}.`);
}

/** A Markdown table that also lines up in a terminal. */
function printTable([head, ...body]) {
  const widths = head.map((_, column) => Math.max(...[head, ...body].map((row) => row[column].length)));
  const line = (cells) =>
    `| ${cells.map((cell, at) => (at ? cell.padStart(widths[at]) : cell.padEnd(widths[at]))).join(' | ')} |`;
  console.log([head, widths.map((width) => '-'.repeat(width)), ...body].map(line).join('\n'));
}

async function benchStations({ flags, stations, query }) {
  requireOneOf('move', flags.move, Object.keys(MOVES));
  const frames = count(flags, 'frames', 1);
  const runCount = count(flags, 'runs', 1);
  const mostStolen = count(flags, 'most-stolen', 0);
  const results = [];
  for (const station of stations) {
    console.error(`Measuring ${station}…`);
    const measure = () => measureMoving(station, query, flags.move, frames);
    const { kept, leftOut } = await quietestRuns(measure, runCount, mostStolen);
    const raster = !flags['skip-raster'] && (await measureRaster(station, query));
    results.push({ ...poolRuns(kept), ...raster, kept, leftOut });
  }

  const over = results.map(rowsOver);
  const runByRun = (read) =>
    results.map(({ kept, leftOut }) =>
      [...kept.map((run) => figure(read(run))), ...leftOut.map((run) => `(${figure(read(run))})`)].join(' '),
    );
  const [progress, unit] = flags.move === 'scrub' ? ['hours', 'Clock wound (h)'] : ['metres', 'Distance covered (m)'];
  console.log(
    `${query.scene}, ${query.quality}, ${flags.move}, ${runCount} × ${frames} frames; ${cpus().length} × ${cpus()[0]?.model}\n`,
  );
  printTable([
    ['', 'Budget', ...stations],
    ...Object.entries(BUDGET).map(([row, { label, limit }]) => [
      label,
      figure(limit),
      ...results.map((result, at) => `${over[at].includes(row) ? 'OVER ' : ''}${figure(result[row])}`),
    ]),
    ['99th multiple, run by run', '–', ...runByRun((run) => poolRuns([run]).slowRatio)],
    ['Time stolen by the host (%)', '–', ...runByRun((run) => run.stolen)],
    [unit, '–', ...results.map((result) => figure(result[progress]))],
  ]);
  const total = over.flat().length;
  console.log(total > 0 ? `\n${total} over budget.` : '\nAll within budget.');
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
