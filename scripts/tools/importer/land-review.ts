import type { Assets } from '../../core/assets';
import { settingsFrom } from '../../core/attributes';
import { findPathFaults, landAttributes } from '../../features/terrain/sim';
import type { Refuse } from '../../scene/merge';
import type { Data } from '../../scene/rules';
import { landsOf } from '../../scene/use-heightmap';

/** Walks a sound scene's trails and rivers, and warns of the stretches that will not do. */
export function reviewLand(merged: Data, _assets: Assets, refuse: Refuse): void {
  for (const { path, attributes } of landsOf(merged)) {
    for (const { edit, point, cause } of findPathFaults(settingsFrom(landAttributes, attributes)))
      refuse([...path, 'edits', edit, 'path', point], cause, 'warning');
  }
}
