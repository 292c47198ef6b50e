// A stage has the state of the features that are imported.
import '../../../scripts/features/animals/register';
import '../../../scripts/features/orbs/register';
import '../../../scripts/features/player/register';
import '../../../scripts/features/sky/register';
import '../../../scripts/features/sound/register';
import '../../../scripts/features/terrain/register';
import '../../../scripts/features/vegetation/register';
import '../../../scripts/features/water/register';
import '../../../scripts/features/weather/register';
import { settingsFrom } from '../../../scripts/core/attributes';
import { seededRandom } from '../../../scripts/core/math/random';
import { createStage } from '../../../scripts/core/stage';
import { Mixer } from '../../../scripts/engine/audio/mixer';
import { BIRD_SOUND_ATTRIBUTES, BirdScape } from '../../../scripts/features/animals/sound/bird-scape';
import { CREATURE_SOUND_ATTRIBUTES, CreatureScape } from '../../../scripts/features/animals/sound/creature-scape';
import { CRICKET_SOUND_ATTRIBUTES, CricketScape } from '../../../scripts/features/animals/sound/cricket-scape';
import { OWL_SOUND_ATTRIBUTES, OwlScape } from '../../../scripts/features/animals/sound/owl-scape';
import { REGION_SOUND_ATTRIBUTES, RegionScape } from '../../../scripts/features/animals/sound/region-scape';
import { ORB_SOUND_ATTRIBUTES, OrbScape } from '../../../scripts/features/orbs/sound/orb-scape';
import { FOOTSTEP_ATTRIBUTES, Footsteps } from '../../../scripts/features/player/sound/footstep-scape';
import { WATER_SOUND_ATTRIBUTES, WaterScape } from '../../../scripts/features/water/sound/water-scape';
import { WEATHER_SOUND_ATTRIBUTES, WeatherScape } from '../../../scripts/features/weather/sound/weather-scape';

export const SCAPES = {
  footsteps: [Footsteps, FOOTSTEP_ATTRIBUTES],
  weather: [WeatherScape, WEATHER_SOUND_ATTRIBUTES],
  water: [WaterScape, WATER_SOUND_ATTRIBUTES],
  birds: [BirdScape, BIRD_SOUND_ATTRIBUTES],
  crickets: [CricketScape, CRICKET_SOUND_ATTRIBUTES],
  owls: [OwlScape, OWL_SOUND_ATTRIBUTES],
  creatures: [CreatureScape, CREATURE_SOUND_ATTRIBUTES],
  orbs: [OrbScape, ORB_SOUND_ATTRIBUTES],
  regions: [RegionScape, REGION_SOUND_ATTRIBUTES],
};

/** The game's mixer and scapes on a bare stage, with no engine. `only` maps the scapes to run to their attributes. */
export function createRig(context, seed, only) {
  const stage = createStage();
  const mixer = new Mixer(context, stage, seededRandom(seed));
  mixer.warmUp();
  const scapes = Object.entries(SCAPES)
    .filter(([name]) => !only || name in only)
    .map(([name, [Scape, declared]]) => new Scape(mixer, stage, settingsFrom(declared, only?.[name])));
  const update = (dt) => {
    for (const scape of scapes) scape.update(dt);
    mixer.update(dt);
  };
  const recordSteps = () => scapes.find((scape) => scape instanceof Footsteps)?.takes.record();
  return { stage, mixer, scapes, update, recordSteps };
}

/** Makes the ground a beach whose water begins `metres` to the east, which is the player's right. */
export function shoreToTheEast(stage, metres) {
  stage.ground = { ...stage.ground, waterLevel: -0.5, heightAt: (_x, z) => -0.5 + (metres - z) * 0.1 };
}

export function strike({ weather }, distanceMetres, bearingDegrees = 0) {
  Object.assign(weather.lightning, { strikes: weather.lightning.strikes + 1, distanceMetres, bearingDegrees });
}
