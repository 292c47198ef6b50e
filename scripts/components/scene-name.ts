import { ownScene, shippedScenes } from 'virtual:site';
import type { Stage } from '../state/stage';

/** The scenes that this site was built with. */
export function siteScenes(): string[] {
  return [...new Set([...(ownScene ? [ownScene.name] : []), ...shippedScenes])];
}

/** The name of the scene that is playing, spelt one way however the link had it. */
export function sceneNameOf({ launch }: Stage): string {
  const typed = launch.scene ?? ownScene?.name ?? 'forest';
  return siteScenes().find((known) => known.toLowerCase() === typed.toLowerCase()) ?? typed;
}
