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

/** The names of the rows that are over. A row that was not measured is not. */
export function rowsOver(result) {
  return Object.keys(result).filter((row) => row in BUDGET && result[row] > BUDGET[row].limit);
}
