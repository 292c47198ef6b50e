// Where the land's worker comes from in our own site. The library's build puts worker-inline.ts in this file's place.
import { explainFailedLoad, refreshIfOutdated, siteFile } from '../../engine/page/site-files';

const SCRIPT = 'chunk-worker.js';

export function workerAddress(): string {
  return new URL(siteFile(SCRIPT), document.baseURI).href;
}

export async function explainWorkerFault(thrown: string | undefined, inPlay: boolean): Promise<string> {
  if (inPlay) return thrown || explainFailedLoad(SCRIPT);
  await refreshIfOutdated();
  return explainFailedLoad(SCRIPT, thrown);
}
