import { expect, test } from 'vitest';
import { ROOF_TEXEL_METRES, ROOF_TEXELS, RoofMap, roofOver } from '../../scripts/features/weather/sim/roofs';
import { box, building, groundOf, ROOM } from '../props/support.js';

test.each([false, true])(
  'a turned hut shelters its inside and nothing else, and a bench is no roof (model: %s)',
  (model) => {
    const ground = groundOf([...building(ROOM, { degrees: 45, model }), box([10, 0.5, 0], [2, 0.1, 1])]);
    const map = new RoofMap();
    Array.from(map.survey(ground, ground, { x: 3, z: -2 }));
    const texel = (metres) => Math.floor(metres / ROOF_TEXEL_METRES);
    const heightAt = (x, z) => map.heights[texel(z - map.corner.z) * ROOF_TEXELS + texel(x - map.corner.x)];
    expect([heightAt(0, 0), heightAt(5.5, 0), heightAt(2.8, -2.8)]).toEqual([2.5, 2.5, 2.5]);
    expect(Math.max(heightAt(3.6, 3.6), heightAt(10, 0))).toBeLessThan(0);
    const over = (x, y, z) => roofOver(ground, { x, y, z });
    expect([over(0, 1.6, 0), over(0, 4.1, 0), over(4, 1.6, 4)]).toEqual([1, 0, 0]);
  },
);
