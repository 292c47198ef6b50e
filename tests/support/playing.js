import { openGame } from './game.js';

const PLAYER_SCRIPTS = [
  'headset',
  'playerInput',
  'playerController',
  'cameraRig',
  'hands',
  'teleporter',
  'comfortVignette',
];

/** Places in the world of seed 42. */
export const MEADOW = { x: 62, z: 22, headingDegrees: 0, pitchDegrees: 0 };
export const LAKESIDE = { x: 0, z: 0, headingDegrees: 90, pitchDegrees: 0 };
export const SUMMIT = { x: -125, z: -60, headingDegrees: 30, pitchDegrees: 0 };
export const WATER_LEVEL = -3.5;

export const distance = (a, b) => Math.hypot(a.x - b.x, a.z - b.z);
export const turnBetween = (from, to) => ((((to - from) % 360) + 540) % 360) - 180;

/** The player on the bare land of seed 42, where nothing stands in the way. `scripts` are those on the player. */
export async function openPlayground({ scripts = PLAYER_SCRIPTS, ...options } = {}) {
  const player = Object.fromEntries(scripts.map((name) => [name, {}]));
  const scene = {
    version: 1,
    entities: {
      player: { components: { script: { scripts: player } } },
      camera: { parent: 'player', components: { camera: { fov: 70, nearClip: 0.1, farClip: 2000 } } },
      land: { components: { script: { scripts: { chunkStreamer: { attributes: { seed: 42 } } } } } },
    },
  };
  const game = await openGame({ scene, ...options, query: { quality: 'medium', ...options.query } });
  const run = (action, argument) => game.page.evaluate(action, argument);
  await run(() => {
    stage.ground = Object.create(stage.ground, { visitSolids: { value() {} } });
    window.defaultPreferences = { ...stage.preferences };
    // Counts the intents that last only a frame.
    window.asked = [];
    forest.app.on('frameend', () => {
      if (stage.intents.menu) asked.push('menu');
      if (stage.intents.weather) asked.push(stage.intents.weather);
      if (stage.intents.zoom) asked.push(stage.intents.zoom > 0 ? 'farther' : 'nearer');
    });
  });

  return Object.assign(game, {
    run,
    asked: () => run(() => asked.splice(0)),
    player: () => run(() => stage.player),
    view: () => run(() => stage.view),
    prefer: (choices) => run((values) => void Object.assign(stage.preferences, values), choices),

    async place(placement) {
      await run((where) => {
        stage.requests.placement = where;
      }, placement);
      await game.frames(2);
    },

    /** Starts a test afresh on the same page. */
    async reset() {
      await game.frames(1);
      await run(() => {
        Object.assign(stage.preferences, defaultPreferences);
        Object.assign(stage.requests, { holdStill: false, pointersClaimed: false });
        asked.length = 0;
      });
      await game.place(MEADOW);
    },

    /** How far north and east the player goes, and how far they turn, while `act` runs or that many seconds pass. */
    async travel(act) {
      const from = await game.state();
      await (typeof act === 'number' ? game.seconds(act) : act());
      const to = await game.state();
      return {
        north: to.position.x - from.position.x,
        east: to.position.z - from.position.z,
        metres: distance(from.position, to.position),
        turn: turnBetween(from.heading, to.heading),
      };
    },
  });
}
