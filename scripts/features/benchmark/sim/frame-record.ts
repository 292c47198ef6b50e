export interface FrameSummary {
  frames: number;
  /** How many of the display's refreshes had no new frame. */
  missed: number;
  medianMs: number;
  slowMs: number;
  worstMs: number;
  medianWorkMs: number;
  slowWorkMs: number;
  /** The median and the 99th percentile, or nothing where the GPU could not be timed. */
  gpuMs: number[];
}

function quantile(sorted: Float32Array, share: number): number {
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))] ?? 0;
}

/** The times of a run of frames: from each to the next, and the main thread's and the GPU's work in each. */
export class FrameRecord {
  private readonly intervals: Float32Array;
  private readonly work: Float32Array;
  private readonly gpu: Float32Array;
  private count = 0;

  constructor(capacity: number) {
    this.intervals = new Float32Array(capacity);
    this.work = new Float32Array(capacity);
    this.gpu = new Float32Array(capacity);
  }

  add(intervalMs: number, workMs: number, gpuMs = Number.NaN): void {
    if (this.count === this.intervals.length) return;
    this.intervals[this.count] = intervalMs;
    this.gpu[this.count] = gpuMs;
    this.work[this.count++] = workMs;
  }

  /** `slow` is the 99th percentile. */
  summary(periodMs: number): FrameSummary {
    const intervals = this.intervals.slice(0, this.count).sort();
    const work = this.work.slice(0, this.count).sort();
    const gpu = this.gpu.slice(0, this.count).filter(Number.isFinite).sort();
    return {
      frames: this.count,
      missed: intervals.reduce((sum, ms) => sum + Math.max(0, Math.round(ms / periodMs) - 1), 0),
      medianMs: quantile(intervals, 0.5),
      slowMs: quantile(intervals, 0.99),
      worstMs: quantile(intervals, 1),
      medianWorkMs: quantile(work, 0.5),
      slowWorkMs: quantile(work, 0.99),
      gpuMs: gpu.length > 0 ? [quantile(gpu, 0.5), quantile(gpu, 0.99)] : [],
    };
  }
}

export function describeFrames(summary: FrameSummary): string {
  const times = (...all: number[]): string => `${all.map((ms) => ms.toFixed(1)).join(' / ')} ms`;
  const { frames, missed, medianMs, slowMs, worstMs, medianWorkMs, slowWorkMs, gpuMs } = summary;
  const gpu = gpuMs.length > 0 ? `, GPU ${times(...gpuMs)}` : '';
  return `${missed} missed of ${frames + missed}, frame ${times(medianMs, slowMs, worstMs)}, CPU ${times(medianWorkMs, slowWorkMs)}${gpu}`;
}
