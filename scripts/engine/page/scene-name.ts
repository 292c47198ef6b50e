import { ownScene, shippedScenes } from 'virtual:site';
import type { Stage } from '../../core/stage';

/** The scenes that this site was built with. */
export function siteScenes(): string[] {
  return [...new Set([...(ownScene ? [ownScene.name] : []), ...shippedScenes])];
}

/** A scene's name, spelt one way however the link had it. */
export function sceneNamed(typed = ownScene?.name ?? 'forest'): string {
  return siteScenes().find((known) => known.toLowerCase() === typed.toLowerCase()) ?? typed;
}

export function sceneNameOf({ launch }: Stage): string {
  return sceneNamed(launch.scene);
}
