import type { PlantAsset } from '../core/assets';
import type { Span } from '../core/attributes';
import { clamp } from '../core/math/scalar';
import type { Data } from './rules';

/** A plant that may grow this tall is taken for a tree. */
const TREE_METRES = 3;
const SPRITE_METRES = { scatter: 0.7, woodland: 9 };

const within = (value: number, low: number, high: number): number => Number(clamp(value, low, high).toPrecision(2));

/** What suits an own plant better than the registry's defaults, given what the scene has `written` for it. */
export function ownPlantDefaults(asset: PlantAsset, written: Data): Data {
  const inWoodland = written.placement === 'woodland';
  const natural = asset.heightMetres ?? SPRITE_METRES[inWoodland ? 'woodland' : 'scatter'];
  const size = (written.size ?? [0.8, 1.2].map((share) => within(natural * share, 0.02, 40))) as Span;
  const [, height] = size;
  const width = 2 * asset.crown * height;
  const { r, g, b } = asset.colour;
  return {
    form: inWoodland || height >= TREE_METRES ? 'oak' : 'shrub',
    size,
    colours: [[r, g, b]],
    variants: asset.lod0.variants.length,
    ...(!inWoodland && {
      density: within(0.25 / Math.max(height, width) ** 2, 0.0005, 1),
      spacing: within(0.6 * width, 0.1, 50),
      patchSize: within(6 * height, 9, 200),
    }),
    drawing: 'hybrid',
    detailReach: within(10 * height, 4, 17),
    meshReach: within(25 * height, 10, 50),
    reach: inWoodland ? 400 : within(55 * height, 15, height >= TREE_METRES ? 400 : 90),
    castsShadow: height >= 1,
  };
}
