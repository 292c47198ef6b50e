import { settingsFrom } from '../../scripts/core/attributes';
import { FLAT_GROUND } from '../../scripts/core/ground';
import { createStage } from '../../scripts/core/stage';
import { movementAttributes } from '../../scripts/features/player/movement-attributes';
import { clearIntents } from '../../scripts/features/player/sim/intents';
import { Locomotion } from '../../scripts/features/player/sim/locomotion';
import { landAttributes } from '../../scripts/features/terrain/land-attributes';
import { createRelief } from '../../scripts/features/terrain/sim/height-field';

export const distance = (a, b) => Math.hypot(a.x - b.x, a.z - b.z);
export const trunk = (x, z, radius = 0.4) => ({ x, z, radius, top: 100, kind: 'trunk' });
export const rock = (x, z, radius, top) => ({ x, z, radius, top, kind: 'rock' });

export function groundWith({ solids = [], ...rest } = {}) {
  const visitSolids = (x, z, reach, visit) => {
    for (const solid of solids) if (distance(solid, { x, z }) <= reach + solid.radius) visit(solid);
  };
  return { ...FLAT_GROUND, visitSolids, ...rest };
}

export function forestGround(seed = 42) {
  const { heightAt } = createRelief(settingsFrom(landAttributes, { seed }));
  return groundWith({ heightAt, waterLevel: -3.5, rockline: 20, snowline: 24 });
}

/** A player on `ground`, once loading is over. `play(seconds, intents, watch)` returns how far they got. */
export function playerOn(ground, { rate = 60, settings, ...launch } = {}) {
  const stage = createStage(launch);
  stage.ground = ground;
  const locomotion = new Locomotion(stage, settingsFrom(movementAttributes, settings));
  stage.loading.finished = true;
  const { player } = stage;

  function play(seconds, intents = {}, watch = () => {}) {
    const from = { ...player.position };
    for (let frame = 0; frame < Math.round(seconds * rate); frame++) {
      clearIntents(stage.intents);
      Object.assign(stage.intents, intents);
      locomotion.update(1 / rate);
      watch(player);
    }
    return distance(from, player.position);
  }
  return { stage, player, play, position: player.position };
}
