import { settingsFrom } from '../../core/attributes';
import type { Ground, Plot } from '../../core/ground';
import { type Edit, editAttribute } from './edit-attributes';

const edit = (written: Partial<Edit>): Edit => settingsFrom({ edit: editAttribute }, { edit: written }).edit;

/** The edits that prepare the ground for placed things. `natural` is the land without them. */
export function plotEdits(plots: readonly Plot[], natural: Pick<Ground, 'heightAt'>): Edit[] {
  return plots.flatMap(({ x, z, level, clear, height = natural.heightAt(x, z) }) => {
    const cleared = clear > 0 ? [edit({ kind: 'clear', x, z, radius: clear, feather: 1 })] : [];
    if (level === 0) return cleared;
    // A short, wide trail keeps grass from growing through a floor.
    const path = [-0.5, 0.5].map((along) => [x + along, z] as const);
    return [
      edit({ kind: 'trail', path, width: 2 * level }),
      edit({ kind: 'level', x, z, radius: level, height }),
      ...cleared,
    ];
  });
}
