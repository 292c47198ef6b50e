import { buffersIn, createJobRunner, type Job } from './chunk-jobs';
import { getFirstTransferOver } from './first-transfer';

getFirstTransferOver();
const run = createJobRunner();

self.onmessage = ({ data }: MessageEvent<Job>): void => {
  const result = run(data);
  self.postMessage(result, { transfer: buffersIn(result) });
};
