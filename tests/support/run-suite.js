// Runs the tests in Node beside those in the browser. The browser's run one file at a time, and leave a core idle.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';

const VITEST = join(dirname(createRequire(import.meta.url).resolve('vitest/package.json')), 'vitest.mjs');
const vitest = (flags, stdio) => spawn(process.execPath, [VITEST, 'run', ...flags], { stdio });

const inBrowser = vitest(['--project=browser'], 'inherit');
const inNode = vitest(['--project=!browser'], 'pipe');
// Its report is held back, so that the two are not mixed.
const [report, faults, ...ends] = await Promise.all([
  text(inNode.stdout),
  text(inNode.stderr),
  once(inBrowser, 'close'),
  once(inNode, 'close'),
]);
console.log(report + faults);
process.exitCode = ends.every(([code]) => code === 0) ? 0 : 1;
