import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openGame } from '../support/game.js';
import { bursts, peak, tone } from './studio/measure.js';

// The page's animation frames stand still between steps, so waiting on the audio thread polls by timer.
const POLLING = { polling: 20 };

const scene = (sounds) => ({
  version: 1,
  entities: {
    player: {
      components: { script: { scripts: { headset: {}, playerInput: {}, playerController: {}, cameraRig: {} } } },
    },
    camera: { parent: 'player', components: { camera: {} } },
    land: { components: { script: { scripts: { chunkStreamer: {} } } } },
    sound: { components: { script: { scripts: Object.fromEntries(sounds.map((name) => [name, {}])) } } },
  },
});

/** Runs in the page: keeps hold of the audio context, and of whatever is wired to its speakers. */
function wiretap() {
  // The test's own calls into the page would count as gestures.
  Object.defineProperty(navigator, 'userActivation', { value: { hasBeenActive: false } });
  window.AudioContext = class extends AudioContext {
    constructor(options) {
      super(options);
      window.audio = this;
    }
  };
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target === window.audio?.destination) window.output ??= this;
    return connect.call(this, target, ...rest);
  };

  const RECORDER = `registerProcessor('recorder', class extends AudioWorkletProcessor {
    samples = [];
    enough = Infinity;
    constructor() {
      super();
      this.port.onmessage = () => { this.enough = this.samples.length + 0.8 * sampleRate; };
    }
    process([[left = new Float32Array(128)]]) {
      if (this.samples.push(...left) < this.enough) return true;
      this.port.postMessage(this.samples);
    }
  })`;
  /** Steps the game until `happened`, and returns all that the left ear hears until 0.8 s later on the audio clock. */
  window.hear = async (happened) => {
    const { audio, clock, output } = window;
    window.recorderAdded ??= audio.audioWorklet.addModule(
      URL.createObjectURL(new Blob([RECORDER], { type: 'text/javascript' })),
    );
    await window.recorderAdded;
    // Frames run faster than sound, so whatever they have just set going is given time to settle.
    const settled = audio.currentTime + 0.4;
    while (audio.currentTime < settled) await new Promise((resolve) => setTimeout(resolve, 20));
    const recorder = new AudioWorkletNode(audio, 'recorder');
    output.connect(recorder).connect(audio.destination);
    for (let frame = 0; frame < 300 && !happened(); frame++) clock.tick();
    recorder.port.postMessage('happened');
    const { data } = await new Promise((resolve) => {
      recorder.port.onmessage = resolve;
    });
    output.disconnect(recorder);
    return data;
  };
}

const audioIs = (game, state) => game.page.waitForFunction((wanted) => window.audio.state === wanted, state, POLLING);

describe('in the running game', () => {
  let game;
  beforeAll(async () => {
    game = await openGame({ scene: scene(['footstepSynth', 'soundMixer']), before: wiretap, headset: true });
  });
  afterAll(() => game?.close());

  /** Puts the player on gentle ground between two heights, and records the first step that they take. */
  async function stepBetween(low, high) {
    await game.page.evaluate(
      ([low, high]) => {
        const fits = (x, z) => window.forest.heightAt(x, z) > low && window.forest.heightAt(x, z) < high;
        for (let z = 0; z > -200; z--) {
          for (let x = 0; x < 200; x++) {
            if (!fits(x, z) || !fits(x + 1, z) || !fits(x + 2, z)) continue;
            window.stage.requests.placement = { x, z, headingDegrees: 0 };
            return;
          }
        }
      },
      [low, high],
    );
    await game.seconds(1);
    await game.page.evaluate("headset.controllers.left.updateAxes('thumbstick', 0, -1)");
    const samples = await game.page.evaluate(() => {
      const { steps } = window.stage.player;
      return window.hear(() => window.stage.player.steps > steps);
    });
    const surface = await game.page.evaluate('stage.player.surface');
    await game.page.evaluate("headset.controllers.left.updateAxes('thumbstick', 0, 0)");
    const step = Float32Array.from(samples);
    const seconds = bursts(step, 0.01, 20).reduce((sum, { from, to }) => sum + to - from, 0);
    return { surface, peak: peak([step]), seconds, bass: tone(step).share(0, 400) };
  }

  test('sound waits for a gesture, and the click on "Enter VR" is one', async () => {
    await game.frames(5);
    await audioIs(game, 'suspended');
    await game.enterVr();
    await audioIs(game, 'running');
  });

  test('steps in VR change with the ground', async () => {
    const steps = [];
    for (const heights of [
      [-1, 8],
      [20.5, 23.5],
      [-4.4, -3.7],
      [24.5, 60],
    ])
      steps.push(await stepBetween(...heights));
    const [grass, rock, water, snow] = steps;
    expect(steps.map(({ surface }) => surface)).toEqual(['grass', 'rock', 'water', 'snow']);
    for (const step of steps) expect(step.peak).toBeGreaterThan(0.05);
    expect(grass.bass).toBeGreaterThan(rock.bass);
    expect(grass.bass).toBeGreaterThan(snow.bass);
    expect(snow.seconds).toBeGreaterThan(rock.seconds * 1.5);
    expect(water.seconds).toBeGreaterThan(grass.seconds * 1.5);
  });

  test("the scene's levels and the player's take effect at once", async () => {
    await game.page.evaluate("script('soundMixer').effects = 0.02");
    expect((await stepBetween(-1, 8)).peak).toBeLessThan(0.02);
    await game.page.evaluate('stage.sound.volumes.muted = true');
    await game.seconds(1);
    await audioIs(game, 'suspended');
    await game.page.evaluate('stage.sound.volumes.muted = false');
    await game.page.evaluate("script('soundMixer').entity.script.destroy('soundMixer')");
    await game.frames(2);
    await audioIs(game, 'running');
    expect((await stepBetween(-1, 8)).peak).toBeGreaterThan(0.05);
  });

  test('sound pauses while the page is hidden, and returns with it', async () => {
    const hide = (hidden) => {
      Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    };
    await game.page.evaluate('forest.app.xr.end()');
    await game.until(() => !window.forest.state().inVr);
    await game.page.evaluate(hide, true);
    await audioIs(game, 'suspended');
    await game.page.evaluate(hide, false);
    await audioIs(game, 'running');
  });

  test('the device is closed when the last sound leaves the scene', async () => {
    await game.page.evaluate("script('footstepSynth').entity.destroy()");
    await audioIs(game, 'closed');
    await game.frames(5);
    expect(game.errors).toEqual([]);
  });
});

test('with no audio device, play goes on', async () => {
  const before = () => {
    window.AudioContext = class {
      constructor() {
        throw new DOMException('No device', 'NotSupportedError');
      }
    };
  };
  const game = await openGame({ scene: scene(['soundMixer', 'footstepSynth', 'weatherSounds']), before });
  await game.page.keyboard.down('KeyW');
  await game.until(() => window.stage.player.steps > 1);
  expect(game.errors).toEqual([]);
  await game.close();
});
