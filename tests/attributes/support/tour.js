// What a script is put through. The tour plays every other part of the stage, so that one script can run alone.

import { NO_ASSETS } from '../../../scripts/core/assets';
import { settingsFrom } from '../../../scripts/core/attributes';
import { FLAT_GROUND } from '../../../scripts/core/ground';
import { CREATURES } from '../../../scripts/features/animals/sim/wildlife-state';
import { clearIntents } from '../../../scripts/features/player/sim/intents';
import { Ephemeris } from '../../../scripts/features/sky/sim/ephemeris';
import { Weather } from '../../../scripts/features/weather/sim/weather';
import { weatherAttributes } from '../../../scripts/features/weather/weather-attributes';
import { importHeightmap } from '../../../scripts/tools/importer/heightmap/import-heightmap';
import { importSpritePlant } from '../../../scripts/tools/importer/sprite-plant';
import { greyPng } from '../../terrain/heightmap-files.js';
import { lupin, png } from '../../tools/importer/fixtures.js';

const SOLIDS = [
  { x: 3, z: 0.1, radius: 0.4, top: 0.3, kind: 'rock' },
  { x: 6, z: 0.3, radius: 0.3, top: 12, kind: 'trunk' },
  { x: 12, z: 7, radius: 0.3, top: 12, kind: 'trunk' },
];

/** Going north from the origin: a wood, a steep bank, and then snow. Going south: a lake. */
export const GROUND = {
  ...FLAT_GROUND,
  seed: 1,
  waterLevel: -2,
  shoreLevel: -1.5,
  treeline: 16,
  rockline: 20,
  snowline: 24,
  heightAt: (x, z) =>
    Math.max(-6, x * (x < 0 ? 0.2 : 0.02)) +
    Math.min(8, Math.max(0, x - 20)) +
    Math.max(0, x - 40) * 0.4 +
    0.1 * Math.sin(z),
  canopyAt: (x) => (x >= 0 && x < 20 ? 0.8 : 0),
  visitSolids(x, z, reach, visit) {
    for (const solid of SOLIDS) if (Math.hypot(solid.x - x, solid.z - z) < reach + solid.radius) visit(solid);
  },
};

const sprite = await importSpritePlant([{ path: 'lupin.png', type: 'picture', variant: '' }], async () =>
  png(32, 32, lupin()),
);
const knoll = await importHeightmap('knoll.png', async () => greyPng(8, 8, (column, row) => 900 * column * row));
export const ASSETS = {
  ...NO_ASSETS,
  plants: new Map([['lupin', sprite]]),
  heightmap: { asset: knoll.asset, revision: 'knoll' },
};

const NOON = '2026-01-15T00:30Z';
const AHEAD = { forward: 1 };

/** In Auckland. `x` is where the player is put, and `pace` how fast they go north from there. */
export const SITUATIONS = [
  { time: NOON, x: 0, pace: 3, intents: AHEAD, player: { gait: 'walking' }, frames: 30, dt: 0.1 },
  {
    x: 12,
    pace: 7,
    intents: { forward: 1, strafe: 0.5, sprint: true, jump: true },
    player: { gait: 'sprinting', sprinting: true, surface: 'rock' },
  },
  { x: 14, vr: true, pace: 3, intents: { aimingPointer: 1, forward: 0.5 }, dt: 0.05 },
  { x: 17, vr: true, intents: { aimingPointer: 1, scrubTime: 0.01 }, dt: 0.05 },
  { x: -9, pace: -1, intents: { forward: -1 }, player: { gait: 'swimming', surface: 'water' }, frames: 50 },
  { x: 100, pace: 6, intents: AHEAD, player: { gait: 'skiing', surface: 'snow' }, weather: 'snowy', frames: 30 },
  { x: 100, pace: -6, player: { gait: 'skiing', surface: 'snow' }, weather: 'rainy', frames: 50 },
  { x: 80, pace: -6, intents: { forward: -1 }, weather: 'cloudy', frames: 30 },
  { time: '2026-04-15T05:20Z', x: 1, weather: 'foggy' },
  { time: '2026-04-15T06:15Z', x: 1, weather: 'sunny' },
  { time: '2026-04-15T06:55Z', x: 1 },
  { time: '2026-04-15T19:30Z', x: 1, frames: 3 },
  { time: '2026-04-20T06:40Z', x: 1 },
  { time: '2026-07-14T12:00Z', x: 1, frames: 200, dt: 1 },
  { time: '2026-07-29T12:00Z', x: 1 },
  { time: '2026-01-29T12:00Z', x: 1, weather: 'rainy' },
  { time: '2026-10-15T04:30Z', x: 1, weather: 'rainy', shower: true, frames: 80, dt: 0.5 },
  { x: 1, weather: 'snowy', frames: 10, dt: 10 },
  { x: 1, weather: 'sunny', frames: 150, dt: 60 },
  { time: NOON, x: 1, weather: 'cloudy', dt: 60 },
];

const pointer = (type, pointerType, clientX) => ({
  type,
  pointerType,
  pointerId: 1,
  button: 0,
  buttons: 1,
  clientX,
  clientY: 0,
});
/** A drag with the mouse, and then with a finger, one event a frame. */
const EVENTS = [
  pointer('pointerdown', 'mouse', 0),
  pointer('pointermove', 'mouse', 20),
  pointer('pointerdown', 'touch', 0),
  pointer('pointerdown', 'touch', 0),
  pointer('pointermove', 'touch', 20),
];

function wearHeadset({ tracking, view, score }, worn, frame) {
  tracking.active = view.inVr = worn;
  tracking.head.position.y = 1.6;
  // One hand reaches for an orb.
  const [orb] = score.nearby?.orbs ?? [];
  view.hands[0].tracked = worn && Boolean(orb);
  if (orb) Object.assign(view.hands[0].fingertip, { x: orb.x + 0.5, y: orb.y, z: orb.z });
  for (const pointer of tracking.pointers.slice(0, 2)) {
    pointer.kind = worn ? 'controller' : 'none';
    pointer.origin.y = pointer.grip.position.y = 1.2;
    Object.assign(pointer.stick, {
      present: worn,
      x: worn ? 0.6 * Math.sign(Math.sin(frame / 5)) : 0,
      y: worn ? 0.2 : 0,
    });
  }
}

/** Things that happen now and then, for the scripts that answer them. */
function stir({ player, score, wildlife }, frame) {
  if (frame % 4 === 0 && player.speed > 0) player[player.gait === 'swimming' ? 'strokes' : 'steps']++;
  if (frame % 10 !== 5) return;
  score[['collected', 'fanfares', 'timesRunOut'][Math.floor(frame / 10) % 3]]++;
  Object.assign(wildlife.peek, { count: wildlife.peek.count + 1, creature: CREATURES[wildlife.peek.count % 3] });
  if (wildlife.flocks.length === 0) wildlife.flocks.push({ position: { x: 20, y: 20, z: 0 }, flying: true });
}

/** Sets the stage for each frame in turn, and yields the frame's length, its time and any event. */
export function* tour(stage) {
  const { player, view, sky, intents, requests } = stage;
  const weather = new Weather(settingsFrom(weatherAttributes, { requestSeconds: 0.1 }), 1, 'sunny');
  const events = [...EVENTS];
  const ephemeris = new Ephemeris();
  Object.assign(stage.wind, { x: 1, z: 0, strength: 1 });
  Object.assign(stage.soundscape, { frogs: 0.2, leaves: 0.5 });
  Object.assign(stage.preferences, { vignette: 1 });
  for (const { time, x, pace = 0, vr = false, frames = 20, dt = 0.2, ...situation } of SITUATIONS) {
    if (time) Object.assign(sky, { timeMs: Date.parse(time), latitude: -36.85, longitude: 174.76 });
    ephemeris.update(sky);
    if (situation.weather) weather.request(situation.weather);
    requests.boom.active = pace > 5;
    requests.placement = { x, z: 0, headingDegrees: 0 };
    player.placements++;
    Object.assign(
      player,
      { gait: 'standing', surface: 'grass', sprinting: false, speed: Math.abs(pace) },
      situation.player,
    );
    for (let frame = 0; frame < frames; frame++) {
      const north = x + pace * frame * dt;
      player.floorY = Math.max(stage.ground.heightAt(north, 0), stage.ground.waterLevel);
      for (const place of [player.position, view.eye, view.room.position])
        Object.assign(place, { x: north, y: player.floorY, z: 0 });
      view.eye.y += 1.6;
      clearIntents(intents);
      Object.assign(intents, situation.intents, frame === 0 && { weather: situation.weather ?? null });
      weather.update(Math.min(dt, 1), player.floorY - stage.ground.snowline, stage.weather);
      if (situation.shower && frame > 70) Object.assign(stage.weather, { sunShower: 1, rain: 0.3 });
      wearHeadset(stage, vr, frame);
      stir(stage, frame);
      sky.timeMs += dt * 1000;
      stage.seconds += dt;
      yield { dt, timeMs: sky.timeMs, event: events.shift() };
    }
  }
}
