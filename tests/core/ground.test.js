import { expect, test } from 'vitest';
import { createStage } from '../../scripts/core/stage';

test('with no land, what is placed is still solid', () => {
  const stage = createStage();
  const crate = { x: 1, z: 0, radius: 0.5, top: 1, kind: 'wood' };
  stage.placed = { visitSolids: (_x, _z, _reach, visit) => visit(crate) };
  const found = [];
  stage.ground.visitSolids(0, 0, 2, (solid) => found.push(solid));
  expect(found).toEqual([crate]);
});
