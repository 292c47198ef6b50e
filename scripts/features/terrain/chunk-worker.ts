import { buffersIn, createJobRunner, type Job } from './streaming/chunk-jobs';

const run = createJobRunner();

self.onmessage = ({ data }: MessageEvent<Job>): void => {
  const result = run(data);
  self.postMessage(result, { transfer: buffersIn(result) });
};
