import { expect, test } from 'vitest';
import { createRelief } from '../../scripts/features/terrain/sim/height-field';
import { recipeOf } from './support.js';

/** How far above level the land rises at the most, in degrees, as seen from the origin. */
function skyline(land) {
  const { heightAt } = createRelief(recipeOf('forest', land).land);
  let steepest = 0;
  for (let turn = 0; turn < 6.28; turn += 0.2) {
    for (let metres = 40; metres < 1200; metres += 10) {
      const rise = heightAt(metres * Math.cos(turn), metres * Math.sin(turn)) - heightAt(0, 0);
      steepest = Math.max(steepest, rise / metres);
    }
  }
  return (Math.atan(steepest) * 180) / Math.PI;
}

test.each([{ height: 300, frequency: 0.0007 }, { height: 300 }, { height: 120 }, { height: 45, foothillHeight: 50 }])(
  'mountains of %o are in view, and do not wall the start in',
  (mountains) => {
    for (const seed of [42, 7, 1234]) {
      const degrees = skyline({ seed, mountains });
      expect(degrees).toBeGreaterThan(8);
      expect(degrees).toBeLessThan(28);
    }
  },
);
