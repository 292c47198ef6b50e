/** The first moments of play have the network and the disk to themselves. */
const DELAY_MS = 1500;

/** Has the service worker keep this build for playing offline. Call it once the view is ready. */
export function keepOffline(): void {
  setTimeout(async () => {
    try {
      await navigator.serviceWorker.register('service-worker.js');
      (await navigator.serviceWorker.ready).active?.postMessage('keep');
    } catch {
      // Plain HTTP, a private window or blocked storage: the forest still plays, only not offline.
    }
  }, DELAY_MS);
}
