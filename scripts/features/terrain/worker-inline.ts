// Stands in for worker-file.ts in the library, where no bundler can be counted on to serve a worker's file.
import source from 'virtual:chunk-worker';

let address: string | undefined;

export function workerAddress(): string {
  address ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  return address;
}

export function explainWorkerFault(thrown: string | undefined): string {
  return thrown || 'it could not start. If the page has a Content Security Policy, its "worker-src" needs "blob:".';
}
