import { Bed } from '../../../scripts/engine/audio/bed';
import { SAMPLE_RATE } from '../../../scripts/engine/audio/textures';
import { doubleChirp, trill, tweet } from '../../../scripts/features/animals/sound/birdsong';
import { caws } from '../../../scripts/features/animals/sound/caw';
import * as countryBirds from '../../../scripts/features/animals/sound/country-birds';
import { morepork } from '../../../scripts/features/animals/sound/morepork';
import { CRACKLE, crackle } from '../../../scripts/features/campfire/sound/crackle';
import { createRig, shoreToTheEast, strike } from './rig.js';
import { fallToTheWest, riverToTheEast } from './river.js';

/** A whole number of the audio thread's blocks, and close to a twentieth of a second. */
const FRAME_SECONDS = 1664 / SAMPLE_RATE;
const CALLS = { bus: 'ambience', priority: 1, space: 'woods' };

/** Each `direct` runs once a frame, with the stage, the mixer, the time, and `at` and `every` to pick moments. */
function breeze({ stage, time }, strength = 1) {
  Object.assign(stage.wind, { strength, gust: 0.5 - 0.5 * Math.cos(time * 0.9) });
}

function walk({ stage, every }, surface) {
  Object.assign(stage.player, { surface, gait: 'walking', speed: 3 });
  if (every(0.48)) stage.player.steps++;
}

function storm(frame) {
  const { stage, at } = frame;
  breeze(frame, 2.5);
  Object.assign(stage.weather, { rain: 1, wetness: 1, waveFactor: 1.8 });
  if (at(4)) strike(stage, 200, 60);
}

function night({ stage }) {
  stage.sky.sun.direction.y = -0.5;
}

function calmDay(frame) {
  breeze(frame);
  frame.stage.wildlife.flocks[0] = { flying: true, position: { x: 30, y: 25, z: -20 } };
}

const take = (seconds, only, direct) => ({ seconds, only, direct });
const steps = (surface) => take(3, { footsteps: {} }, (frame) => frame.time < 2.4 && walk(frame, surface));
const event = (seconds, scape, happen) => take(seconds, { [scape]: {} }, ({ stage, at }) => at(0.2) && happen(stage));
const rain = (intensity, canopy, weather) =>
  take(6, { weather }, ({ stage }) => {
    stage.weather.rain = intensity;
    stage.ground = { ...stage.ground, canopyAt: () => canopy };
  });
const call = (metres, sound, detail) =>
  take(2.5, {}, ({ mixer, at }) => {
    if (at(0.2)) mixer.play(CALLS, { volume: 1, position: { x: metres, y: 5, z: 0 }, echo: 0.3 }, sound, detail);
  });
const fire = (flames) =>
  take(
    10,
    {},
    ({ mixer, at }) => at(0) && new Bed(mixer, CRACKLE, crackle, 0.25).set(1, { flames }, { x: 2, y: 0, z: 0 }),
  );
const country = (sound, direct) =>
  take(8, { regions: {} }, (frame) => {
    frame.stage.soundscape[sound] = 1;
    frame.stage.season = 'summer';
    direct?.(frame);
  });
const river = (shape) => take(4, { water: {} }, ({ stage, at }) => at(0) && riverToTheEast(stage, shape));
const peek = (creature) =>
  event(2.5, 'creatures', ({ wildlife }) => {
    Object.assign(wildlife.peek, { count: 1, creature, position: { x: 12, y: 1, z: 0 } });
  });
const landing = (surface) =>
  event(1.5, 'footsteps', ({ player }) => Object.assign(player, { surface, landings: 1, landingSpeed: 4 }));

/** Every sound as the game plays it, at a usual distance, and then whole scenes. */
export const TAKES = {
  'step-grass': steps('grass'),
  'step-rock': steps('rock'),
  'step-water': steps('water'),
  'step-snow': steps('snow'),
  'landing-grass': landing('grass'),
  'landing-water': landing('water'),
  swim: take(4, { footsteps: {} }, ({ stage, every, time }) => time < 2.5 && every(1.6) && stage.player.strokes++),
  ski: take(5, { footsteps: {} }, ({ stage, time }) => {
    Object.assign(stage.player, { gait: 'skiing', speed: time < 4 ? time * 2.5 : 0 });
  }),
  'wind-breeze': take(8, { weather: {} }, breeze),
  'wind-storm': take(8, { weather: {} }, (frame) => breeze(frame, 2.5)),
  water: take(12, { water: {} }, ({ stage, at }) => at(0) && shoreToTheEast(stage, 5)),
  'river-brook': river({ east: 4, width: 2 }),
  'river-rapids': river({ east: 8, width: 10, depth: 0.7, speed: 2.6 }),
  'river-ford': river({ width: 16, depth: 0.6, speed: 0.8 }),
  'waterfall-near': river({ falls: [fallToTheWest(15)] }),
  'waterfall-far': river({ falls: [fallToTheWest(250)] }),
  'rain-light': rain(0.3, 0, { dripVolume: 0 }),
  'rain-heavy': rain(1, 0, { dripVolume: 0 }),
  'rain-under-trees': rain(1, 1, { dripVolume: 0 }),
  drips: rain(1, 0, { rainVolume: 0 }),
  'thunder-close': event(13, 'weather', (stage) => strike(stage, 200)),
  'thunder-far': event(15, 'weather', (stage) => strike(stage, 850)),
  'bird-tweet': call(18, tweet, 2900),
  'bird-double-chirp': call(18, doubleChirp, 2900),
  'bird-trill': call(18, trill, 2900),
  ...Object.fromEntries(
    Object.entries(countryBirds).map(([name, song]) => [`bird-${name}`, { ...call(18, song, 2900), seconds: 5 }]),
  ),
  'region-frogs': country('frogs', night),
  'region-cicadas': country('cicadas'),
  'region-bees': country('bees'),
  'region-leaves': country('leaves', breeze),
  'region-needles': country('needles', breeze),
  crow: call(40, caws, 3),
  morepork: call(60, morepork, 1),
  crickets: take(8, { crickets: {} }, night),
  'fire-flames': fire(1),
  'fire-embers': fire(0),
  bear: peek('bear'),
  lion: peek('lion'),
  rambler: peek('rambler'),
  chime: event(2, 'orbs', ({ score }) => Object.assign(score, { collected: 1, lastOrb: { x: 1, y: 1.2, z: 0 } })),
  fanfare: event(3, 'orbs', ({ score }) => score.fanfares++),
  'sad-tone': event(1.2, 'orbs', ({ score }) => score.timesRunOut++),
  'scene-calm-day': take(20, undefined, calmDay),
  'scene-walk-by-the-lake': take(12, undefined, (frame) => {
    if (frame.at(0)) shoreToTheEast(frame.stage, 8);
    calmDay(frame);
    walk(frame, 'grass');
  }),
  'scene-night': take(20, undefined, (frame) => {
    breeze(frame);
    night(frame);
  }),
  'scene-storm': take(14, undefined, (frame) => {
    storm(frame);
    walk(frame, 'grass');
  }),
};

// Chromium drops its HRTF tables with the last context that uses them, and a render that has to load them again can
// stall. This panner keeps them for as long as the page lives.
export const hrtfKeeper = new PannerNode(new OfflineAudioContext(2, 128, SAMPLE_RATE), { panningModel: 'HRTF' });

/** Plays a take through the whole mixer, offline, and returns the left and right channels. */
export async function record({ seconds, only, direct }, seed = 1) {
  const context = new OfflineAudioContext(2, seconds * SAMPLE_RATE, SAMPLE_RATE);
  const { stage, mixer, update, recordSteps } = createRig(context, seed, only);
  await recordSteps();
  const frame = (time) => {
    const passed = (period) => Math.floor((time - 0.2) / period + 1e-6);
    const at = (moment) => time >= moment && time - FRAME_SECONDS < moment;
    const every = (period) => time >= 0.2 && passed(period) > Math.floor((time - FRAME_SECONDS - 0.2) / period + 1e-6);
    direct({ stage, mixer, time, at, every });
    update(FRAME_SECONDS);
  };
  frame(0);
  const frames = [];
  for (let index = 1; index < seconds / FRAME_SECONDS - 1; index++) {
    const time = index * FRAME_SECONDS;
    frames.push(
      context
        .suspend(time)
        .then(() => frame(time))
        .finally(() => context.resume()),
    );
  }
  const [buffer] = await Promise.all([context.startRendering(), ...frames]);
  return [buffer.getChannelData(0), buffer.getChannelData(1)];
}
