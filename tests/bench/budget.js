export const KB = 1024;
export const MB = 1024 * KB;

/** What a whole VR frame may cost at `quality=medium`: both eyes, the shadows and the HUD. Some rows only inform. */
export const BUDGET = {
  draws: { label: 'Draw calls', limit: 100 },
  triangles: { label: 'Triangles', limit: 750_000 },
  medianMs: { label: 'Main thread, median (ms)' },
  medianRatio: { label: '… as a multiple of minimal', limit: 2.5 },
  slowMs: { label: 'Main thread, 99th percentile (ms)' },
  slowRatio: { label: '… as a multiple of minimal', limit: 2.5 },
  uploadKb: { label: 'Upload in one frame (KB)', limit: 512 },
  garbageKb: { label: 'Garbage a frame (KB)', limit: 50 },
  lateLinks: { label: 'Shaders linked after ready', limit: 0 },
  downloadKb: { label: 'Download before ready, gzip (KB)', limit: 600 },
  rasterMs: { label: 'Software raster, 1280×720 (ms)', limit: 1500 },
  gpuMb: { label: 'GPU memory (MB)', limit: 128 },
  heapMb: { label: 'Heap and buffers (MB)', limit: 128 },
  readySeconds: { label: 'Time to ready (s)' },
};

/** The rows that come out the same on any machine, from the meter's readings of some frames. */
export function countsOf(frames) {
  const worst = (key) => frames.reduce((most, frame) => Math.max(most, frame[key]), 0);
  return { draws: worst('draws'), triangles: Math.round(worst('triangles')), uploadKb: worst('uploadBytes') / KB };
}

function quantile(values, share) {
  return [...values].sort((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

/** One result from several runs: the timed rows from all their frames together, the middle wait, and the worst of the rest. */
export function poolRuns(runs) {
  const each = (key) => runs.flatMap((run) => run[key]);
  const figures = Object.keys(runs[0]).filter((row) => !Array.isArray(runs[0][row]));
  const [medianMs, slowMs] = [0.5, 0.99].map((share) => quantile(each('times'), share));
  return {
    ...Object.fromEntries(figures.map((row) => [row, Math.max(...each(row))])),
    medianMs,
    medianRatio: medianMs / quantile(each('minimalTimes'), 0.5),
    slowMs,
    slowRatio: slowMs / quantile(each('minimalTimes'), 0.99),
    readySeconds: quantile(each('readySeconds'), 0.5),
  };
}

/** The names of the rows that are over. A row that was not measured is not. */
export function rowsOver(result) {
  return Object.keys(result).filter((row) => row in BUDGET && result[row] > BUDGET[row].limit);
}
