import type { Ground } from '../../../../core/ground';
import type { Stage } from '../../../../core/stage';
import type { Relief } from '../../../terrain/sim';
import type { WorldRecipe } from '../habitat';
import { RegionMap } from './region-map';

const maps = new WeakMap<WorldRecipe, RegionMap>();

/** The scene's regions, or null if it has none, or no land for them to lie on. */
export function regionsOf({ chunks, ground }: Stage): RegionMap | null {
  if (!chunks || chunks.recipe.flora.regions.length === 0) return null;
  const { recipe } = chunks;
  if (!maps.has(recipe)) {
    // The ground's own, so that its rivers are not planned twice.
    const { heightAt, rivers = null } = ground as Ground & { rivers?: Relief['network'] };
    const relief = { heightAt, network: rivers };
    maps.set(recipe, new RegionMap(recipe.land, recipe.flora, relief));
  }
  return maps.get(recipe) as RegionMap;
}
