// The build writes this into the page itself: if the page's code never runs, nothing else can say why.

import { explainFailedLoad, REFRESH_MARK, refreshIfOutdated } from '../engine/page/site-files';
import { LoadingScreen } from './loading-screen';

if (REFRESH_MARK.test(location.search)) {
  document.documentElement.dataset.refreshed = '';
  history.replaceState(null, '', location.pathname + location.search.replace(REFRESH_MARK, '') + location.hash);
}

async function showFailure(message: string | undefined): Promise<never> {
  await refreshIfOutdated();
  const cause = await explainFailedLoad('main.js', message);
  new LoadingScreen().showFailure('The forest could not start.', cause);
  throw new Error(cause);
}

window.addEventListener(
  'error',
  ({ message, target }) => {
    if (window.forest || !(message || target instanceof HTMLScriptElement)) return;
    const ready = showFailure(message);
    ready.catch(() => {});
    Object.assign(window, { forest: { ready } });
  },
  true,
);
