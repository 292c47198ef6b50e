import { expect } from 'vitest';
import { QUALITY_TIERS } from '../../scripts/core/quality';
import { QUARTER_SQUARES } from '../../scripts/features/terrain/sim/ground-tile';
import { LandPatches, levelReach, MORPH_START } from '../../scripts/features/terrain/sim/land-patches';
import { MOST_PADDING_METRES, PADDING_METRES, PaddedFrustum } from '../../scripts/features/terrain/sim/padded-frustum';
import { hasFeatures } from '../../scripts/features/terrain/sim/terrain';
import { viewFrom } from './support.js';

export const NO_HORIZON = { hides: () => false };
export const HEADINGS = [10, 100, 190, 280];

/** The quarters that a view draws, and a function that gives those `over` a spot. */
export function patchesIn(
  chunks,
  view,
  { quality = QUALITY_TIERS.medium, horizon = chunks.horizon, ceiling = Infinity, padding } = {},
) {
  const frustum = new PaddedFrustum();
  const patches = [];
  const keep = (level, x, z) => patches.push({ level, x, z, size: QUARTER_SQUARES << level });
  frustum.aim(view, padding);
  chunks.horizon.follow(frustum, chunks.groundRevision);
  const inlandWater = Number.isFinite(ceiling) && hasFeatures(chunks.recipe.land);
  new LandPatches(chunks, frustum, horizon, keep).cull(quality, ceiling, inlandWater);
  const corners = new Map(patches.map((patch) => [`${patch.level} ${patch.x} ${patch.z}`, patch]));
  const over = (x, z) =>
    Array.from({ length: chunks.ground.length + 1 }, (_, level) => {
      const size = QUARTER_SQUARES << level;
      return corners.get(`${level} ${Math.floor(x / size) * size} ${Math.floor(z / size) * size}`) ?? [];
    }).flat();
  expect(corners.size).toBe(patches.length);
  return { patches, over };
}

/** Counts the places where a level meets a coarser one, and lists those that would crack. */
export function joinsRound(chunks, eye, quality) {
  const faults = [];
  let joins = 0;
  const views = HEADINGS.flatMap((heading) =>
    [PADDING_METRES, MOST_PADDING_METRES].map((padding) => [heading, padding]),
  );
  for (const [heading, padding] of views) {
    const { patches, over } = patchesIn(chunks, viewFrom(eye, heading, -20), { quality, horizon: NO_HORIZON, padding });
    for (const { level, x, z, size } of patches) {
      for (let along = 0.01; along < size; along += (size - 0.03) / QUARTER_SQUARES) {
        for (const [u, v] of [
          [along, -0.01],
          [along, size + 0.01],
          [-0.01, along],
          [size + 0.01, along],
        ]) {
          const [other] = over(x + u, z + v);
          if (!(other?.level > level)) continue;
          joins++;
          // The head may be anywhere within the padding when the patches are drawn.
          const range = Math.hypot(x + u - eye.x, z + v - eye.z);
          const melted = range - padding >= 0.99 * levelReach(level, chunks.ground.length, quality);
          const otherWhole =
            other.level === chunks.ground.length ||
            range + padding <= MORPH_START * levelReach(other.level, chunks.ground.length, quality);
          if (other.level > level + 1 || !melted || !otherWhole) faults.push({ level, x, z, other });
        }
      }
    }
  }
  return { joins, faults };
}
