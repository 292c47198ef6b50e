import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ATLAS_TEXELS, AtlasCells } from '../../scripts/features/signs/sim/atlas-cells';

const apart = (a, b) =>
  a.left + a.width <= b.left || b.left + b.width <= a.left || a.top + a.height <= b.top || b.top + b.height <= a.top;

test('wherever the player goes among any signs, the cells settle, never overlap, and are largest for the nearest', () => {
  const metres = fc.integer({ min: 0, max: 1000 });
  const walk = fc.array(fc.tuple(metres, fc.nat(9)), { minLength: 1, maxLength: 6 });
  const check = fc.property(fc.array(metres, { minLength: 1, maxLength: 220, size: 'max' }), walk, (places, stops) => {
    const cells = new AtlasCells();
    const faces = places.map((x) => ({ x, prominence: 0 }));
    const standAt = (x, mostMoves) => {
      for (const face of faces) face.prominence = 1 / (1 + Math.abs(face.x - x));
      for (let moves = 0; moves < mostMoves; moves++) {
        const move = cells.nextMove(faces);
        if (!move) return true;
        expect(faces.every(({ cell }) => !cell || apart(cell, move.cell))).toBe(true);
        expect(move.cell.top + move.cell.height).toBeLessThanOrEqual(ATLAS_TEXELS);
        cells.settle(move.face, move.cell);
      }
      return false;
    };
    // The player hurries on before the painting is done.
    for (const [x, moves] of stops) standAt(x, 10 * moves);
    expect(standAt(places[0], 1000)).toBe(true);
    expect(faces.filter(({ cell }) => cell)).toHaveLength(Math.min(faces.length, 183));
    const nearest = faces.filter(({ x }) => Math.abs(x - places[0]) <= 2);
    expect(nearest.some(({ cell }) => cell.level === 0)).toBe(true);
  });
  fc.assert(check, { seed: 1, numRuns: 20 });
});
