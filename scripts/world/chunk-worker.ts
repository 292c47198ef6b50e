import { sharedNoise } from '../math/shared-noise';
import { buffersIn, createJobRunner, type Job } from './chunk-jobs';

// Most jobs need it, and there is time to spare before the first.
sharedNoise();
const run = createJobRunner();

self.onmessage = ({ data }: MessageEvent<Job>): void => {
  const result = run(data);
  self.postMessage(result, { transfer: buffersIn(result) });
};
