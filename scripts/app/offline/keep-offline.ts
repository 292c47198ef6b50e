import { isTileFile } from '../../core/heightmap';
import type { Stage } from '../../core/stage';

/** The first moments of play have the network and the disk to themselves. */
const DELAY_MS = 1500;
/** Fetching and storing the files back to back takes cores from the frames, and in VR a late frame is felt. */
const VR_PAUSE_MS = 2000;

/** Has the service worker keep this build for playing offline. Call it once the view is ready. */
export function keepOffline({ view }: Stage): void {
  setTimeout(async () => {
    try {
      await navigator.serviceWorker.register('service-worker.js');
      const { active } = await navigator.serviceWorker.ready;
      // On a first visit, these were read before there was a service worker to see them.
      const scenes = performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .filter((name) => /\.jsonc?$/i.test(name) || isTileFile(name));
      active?.postMessage({ pauseMs: view.inVr ? VR_PAUSE_MS : 0, scenes });
    } catch {
      // Plain HTTP, a private window or blocked storage: the forest still plays, only not offline.
    }
  }, DELAY_MS);
}
