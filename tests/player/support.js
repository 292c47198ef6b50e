import { Locomotion } from '../../scripts/player/locomotion';
import { movementAttributes } from '../../scripts/player/movement-attributes';
import { settingsFrom } from '../../scripts/scene/attributes';
import { FLAT_GROUND } from '../../scripts/state/ground';
import { clearIntents } from '../../scripts/state/intents';
import { createStage } from '../../scripts/state/stage';
import { createRelief } from '../../scripts/world/height-field';
import { landAttributes } from '../../scripts/world/land-attributes';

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
