import type { Assets } from '../../core/assets';
import { length2 } from '../../core/math/scalar';
import type { KnownScripts } from '../../scene/rules';
import type { Scene } from '../../scene/scene-format';
import { type Cost, EYES, MEGABYTE, type Spender, TEXEL_BYTES } from './cost';
import { CELL_METRES, type Thing, thingsOf } from './drawn-things';

const REMEDIES = {
  triangles: 'Simplify models, or place fewer.',
  megabytes: 'Give models smaller pictures, or fewer.',
};
const FEWER_DRAWS = {
  still: 'Keep things close together, and bake each model’s materials into one.',
  moving: 'What is animated, or has a script on it or above it, is drawn singly: have fewer of those.',
};

/** What each kind of thing costs a player in the cell `here`. Memory is spent wherever they are. */
function spendersAt(here: Thing['cell'], things: readonly Thing[], sightMetres: number): Spender[] {
  const kinds = new Map<string, Spender & { count: number }>();
  const paid = new Set<string>();
  const isNew = (key: string): boolean => paid.size < paid.add(key).size;
  for (const {
    id,
    component,
    kind,
    cell,
    batches,
    singleDraws,
    triangles,
    meshBytes,
    pictures,
    castsShadows,
  } of things) {
    const metres = CELL_METRES * length2(cell[0] - here[0], cell[1] - here[1]);
    const passes = metres > sightMetres ? 0 : EYES + Number(castsShadows && metres === 0);
    const spender = kinds.get(kind) ?? {
      label: kind,
      path: [],
      remedies: { ...REMEDIES, draws: FEWER_DRAWS.still },
      ...{ count: 0, draws: 0, triangles: 0, megabytes: 0 },
    };
    // The last of a kind is the scene's own, where the first may be inherited.
    kinds.set(kind, Object.assign(spender, { path: ['entities', id, 'components', component] }));
    spender.megabytes += (meshBytes + (isNew(pictures.name) ? pictures.texels * TEXEL_BYTES : 0)) / MEGABYTE;
    if (passes === 0) continue;
    spender.count++;
    spender.triangles += passes * triangles;
    spender.draws += passes * (singleDraws + batches.filter((batch) => isNew(`${cell} ${batch}`)).length);
    if (singleDraws > 0) spender.remedies.draws = FEWER_DRAWS.moving;
  }
  return [...kinds.values()].map((one) => (one.count > 1 ? { ...one, label: `${one.count} of ${one.label}` } : one));
}

/** For each of a frame's costs, what a scene's shapes and models spend at the place where that is greatest. */
export function placedCosts(
  scene: Scene,
  assets: Assets,
  scripts: KnownScripts,
  sightMetres: number,
): Record<keyof Cost, Spender[]> {
  const things = thingsOf(scene, assets, scripts);
  const cells = new Map<string, { cell: Thing['cell']; draws: number; triangles: number; batches: Set<string> }>();
  for (const { cell, batches, singleDraws, triangles } of things) {
    const sum = cells.get(`${cell}`) ?? { cell, draws: 0, triangles: 0, batches: new Set() };
    cells.set(`${cell}`, sum);
    sum.draws += singleDraws - sum.batches.size;
    for (const batch of batches) sum.batches.add(batch);
    sum.draws += sum.batches.size;
    sum.triangles += triangles;
  }
  const all = [...cells.values()];
  const atWorst = (row: 'draws' | 'triangles'): Spender[] => {
    const seen = all.map(({ cell: [x, z], ...own }) =>
      all.reduce(
        (sum, other) =>
          sum + (CELL_METRES * length2(other.cell[0] - x, other.cell[1] - z) > sightMetres ? 0 : EYES * other[row]),
        own[row],
      ),
    );
    return spendersAt(all[seen.indexOf(Math.max(...seen))]?.cell ?? [0, 0], things, sightMetres);
  };
  const triangles = atWorst('triangles');
  return { draws: atWorst('draws'), triangles, megabytes: triangles };
}
