import { explainFailedLoad, plainName, refreshIfOutdated } from '../engine/page/site-files';

function hasRules({ sheet }: HTMLLinkElement): boolean {
  try {
    return Boolean(sheet?.cssRules.length);
  } catch {
    // Firefox refuses to show the rules of a sheet that failed.
    return false;
  }
}

/** Browsers go on in silence without a style sheet, and the controls are then out of reach. */
export async function requireStyles(): Promise<void> {
  const links = [...document.querySelectorAll<HTMLLinkElement>('link[data-site]')];
  const missing = links.find((link) => !hasRules(link));
  if (!missing) return;
  await refreshIfOutdated();
  throw new Error(await explainFailedLoad(plainName(missing.getAttribute('href') as string)));
}
