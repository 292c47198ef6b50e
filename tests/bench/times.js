/** These measure the machine as much as the code, so they are shown beside another build's and have no limit. */
export const TIMES = {
  medianMs: 'Main thread, median (ms)',
  slowMs: 'Main thread, 99th percentile (ms)',
  readySeconds: 'Time to ready (s)',
};

function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

/** From one build's runs, each `{ frames, readySeconds }`: all their frames together, and the middle wait. */
export function timesOf(runs) {
  const frameMs = runs.flatMap(({ frames }) => frames.map(({ cpuMs }) => cpuMs));
  const waits = runs.map(({ readySeconds }) => readySeconds);
  return { medianMs: quantile(frameMs, 0.5), slowMs: quantile(frameMs, 0.99), readySeconds: quantile(waits, 0.5) };
}
