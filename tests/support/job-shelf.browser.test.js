import { expect, onTestFinished, test } from 'vitest';
import { openGame } from './game.js';

/** Each answer has its own `stamp`, so one that comes twice has come from the shelf. */
const WORKER = `onmessage = ({ data: { kind } }) => {
  const words = Uint32Array.of(1, 2, 3);
  const values = { words, part: new Uint8Array(words.buffer, 4, 2), odd: [NaN, -0, -Infinity, null, undefined] };
  postMessage({ kind, stamp: Math.random(), values });
}`;

/** Runs in the page. */
async function answersTo([script, seed, season]) {
  const jobs = [{ kind: 'recipe', recipe: { seed } }, { kind: 'library', season }, { kind: 'other' }];
  const [worker, answers] = [new Worker(script), []];
  await new Promise((resolve) => {
    worker.onmessage = ({ data }) => answers.push(data) === jobs.length && resolve();
    for (const job of jobs) worker.postMessage(job);
  });
  worker.terminate();
  return answers;
}

test('the shelf gives back whole, and in its turn, only what the same worker made of the same job', async () => {
  const files = { 'index.html': '<!doctype html>', 'chunk-worker.js': WORKER, 'chunk-worker2.js': `${WORKER};` };
  const { page, url, errors, close } = await openGame({ files, ready: false });
  onTestFinished(close);
  const ask = ({ script = 'chunk-worker.js', seed = 1, season = 'summer' } = {}) =>
    page.evaluate(answersTo, [url + script, seed, season]);
  const [fresh, stamps] = [await ask(), new Set()];
  const comesAgain = async () => stamps.size === stamps.add((await ask())[1].stamp).size;
  await expect.poll(comesAgain, { timeout: 60_000 }).toBe(true);

  const [first, second] = [await ask(), await ask()];
  expect(first.map(({ kind }) => kind)).toEqual(['recipe', 'library', 'other']);
  expect(first.map(({ stamp }, at) => stamp === second[at].stamp)).toEqual([false, true, false]);
  expect(first[1].values).toEqual(fresh[1].values);
  for (const change of [{ script: 'chunk-worker2.js' }, { seed: 2 }, { season: 'winter' }])
    expect(stamps).not.toContain((await ask(change))[1].stamp);
  expect(errors).toEqual([]);
});

test('a later page gets each tile that was made in loading, and none in play', async () => {
  const files = { 'index.html': '<!doctype html>', 'chunk-worker.js': WORKER };
  const { page, url, close } = await openGame({ files, ready: false });
  onTestFinished(close);
  async function stampsOfAVisit() {
    await page.reload();
    return page.evaluate(async (script) => {
      const [worker, loading] = [new Worker(script), { finished: false }];
      window.forest = { app: { root: { findComponents: () => [{ scripts: [{ stage: { loading } }] }] } } };
      const stampOf = (x) =>
        new Promise((resolve) => {
          worker.onmessage = ({ data }) => resolve(data.stamp);
          worker.postMessage({ kind: 'ground', x, spare: Float64Array.of(Math.random()).buffer });
        });
      const stamps = [await stampOf(0), await stampOf(1)];
      loading.finished = true;
      await new Promise((resolve) => setTimeout(resolve, 100));
      return [...stamps, await stampOf(0)];
    }, `${url}chunk-worker.js`);
  }
  const seen = new Set();
  const comesAgain = async () => seen.size === seen.add((await stampsOfAVisit())[0]).size;
  await expect.poll(comesAgain, { timeout: 60_000 }).toBe(true);
  const [first, second] = [await stampsOfAVisit(), await stampsOfAVisit()];
  expect(first.map((stamp, at) => stamp === second[at])).toEqual([true, true, false]);
  expect(new Set(first).size).toBe(3);
});
