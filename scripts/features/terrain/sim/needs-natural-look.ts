import { type Condition, needs } from '../../../core/conditions';
import type { LandSettings } from '../land-attributes';
import { hasFeatures } from './terrain';

/** They shape a part of the land's natural look, which toon shading replaces. */
export function needsNaturalLook(names: string): Condition {
  const need = 'a scene without "toonShading", which draws ground types and inland water in flat colours';
  return needs(names, need, ({ cast }) => {
    const settings = cast.of<LandSettings>('chunkStreamer');
    return !(cast.of('toonShading') && settings && hasFeatures(settings));
  });
}
