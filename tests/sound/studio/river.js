import { TILE_TEXELS } from '../../../scripts/features/terrain/sim';
import { HEARD_LEVEL } from '../../../scripts/features/water/sim/river-hearing';

/** Lays a straight river whose middle is `east` metres to the player's right, and any waterfalls. */
export function riverToTheEast(stage, { east = 0, width = 0, depth = 0.3, speed = 0.5, falls = [] }) {
  const flowAt = (z) => (Math.abs(z - east) < width / 2 ? [-depth, speed, 0, 0] : [1, 0, 0, 0]);
  const shape = new Float32Array(4 * TILE_TEXELS ** 2);
  const rows = new Map();
  const get = (_x, z) => {
    const texelAt = (_, at) => flowAt((z * TILE_TEXELS + Math.floor(at / 4 / TILE_TEXELS)) << HEARD_LEVEL)[at % 4];
    if (!rows.has(z)) rows.set(z, { shape, water: shape.map(texelAt) });
    return rows.get(z);
  };
  const waterAt = (_x, z) => (flowAt(z)[0] < 0 ? { surface: depth, depth, flow: { x: speed, z: 0 } } : null);
  stage.view.eye.y = 2;
  stage.ground = { ...stage.ground, waterAt };
  stage.chunks = {
    recipe: { land: { inlandWater: { riverWidth: 10 }, terraces: { step: 0 } } },
    ground: { [HEARD_LEVEL]: { get } },
    workers: { run: (_job, done) => done(falls) },
  };
}

/** A waterfall 25 m high, so far to the player's left. */
export const fallToTheWest = (metres) => ({
  lip: { x: 0, y: 25, z: -metres - 5 },
  foot: { x: 0, y: 0, z: -metres },
  width: 7,
});
