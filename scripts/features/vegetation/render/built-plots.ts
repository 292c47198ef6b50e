import type { Entity } from 'playcanvas';
import { length2 } from '../../../core/math/scalar';
import { point } from '../../../core/math/vector';
import type { Stage } from '../../../core/stage';
import { isRig, writeWorldPlace } from '../../props';
import { plotsRound } from '../sim/built-plots';

/** Anything wider is scenery, such as a floor or a backdrop, and not something built among the trees. */
const WIDEST_METRES = 40;

function placedUnder(entity: Entity): Entity[] {
  if (isRig(entity)) return [];
  return [...(entity.render ? [entity] : []), ...(entity.children as Entity[]).flatMap(placedUnder)];
}

/** The plots of land round the things that a scene places. */
export function builtPlots(root: Entity, stage: Stage): string[] {
  const place = point();
  return plotsRound(
    placedUnder(root).map((entity) => {
      writeWorldPlace(entity, stage, place);
      const { x, z } = entity.getWorldTransform().getScale();
      return { x: place.x, z: place.z, radius: Math.min(WIDEST_METRES, length2(x, z)) / 2 };
    }),
  );
}
