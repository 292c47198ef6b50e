export const KB = 1024;
export const MB = 1024 * KB;

/**
 * What a whole VR frame may cost at `quality=medium`: both eyes, the shadows and the HUD. Every row is a count, and so
 * the same on any machine. `low` is for a Quest 2, which has half the GPU.
 */
export const BUDGET = {
  shaderWork: { label: 'Shader work (G instructions)', limit: 5, low: 3.2 },
  layers: { label: 'Layers: times each pixel is shaded' },
  draws: { label: 'Draws, with each part of a multi-draw', limit: 130 },
  triangles: { label: 'Triangles', limit: 750_000 },
  uploadKb: { label: 'Upload in one frame (KB)', limit: 512 },
  garbageKb: { label: 'Garbage a frame (KB)', limit: 80 },
  lateLinks: { label: 'Shaders linked after ready', limit: 0 },
  downloadKb: { label: 'Download before ready, gzip (KB)', limit: 700 },
  gpuMb: { label: 'GPU memory (MB)', limit: 192 },
  heapMb: { label: 'Heap and buffers (MB)', limit: 192 },
};

export const limitOf = (row, quality) => BUDGET[row][quality] ?? BUDGET[row].limit;

/** The worst of some frames, from the meter's readings of them. */
export function countsOf(frames) {
  const worst = (key) => frames.reduce((most, frame) => Math.max(most, frame[key]), 0);
  return {
    draws: worst('driverDraws'),
    triangles: Math.round(worst('triangles')),
    uploadKb: worst('uploadBytes') / KB,
  };
}

/** The names of the rows that are over. A row that was not measured is not. */
export function rowsOver(result, quality) {
  return Object.keys(BUDGET).filter((row) => result[row] > limitOf(row, quality));
}
