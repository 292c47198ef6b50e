// Each script is played through one tour many times, with one value changed each time, and something that comes out
// of it must then differ: the shared state, a uniform that a shader names, a vertex buffer, a worker's tiles, or a
// call to Web Audio or the page. Nothing is drawn, so this shows that a value reaches the GPU, not what it does there.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../../scripts/cli/bundler.mjs';
import { COMPONENTS } from '../../scripts/components/catalogue';
import { component } from '../../scripts/components/component';
import { group, quantity, span } from '../../scripts/scene/attributes';
import { createStage } from '../../scripts/state/stage';
import { rehearse, standInForBrowser } from './support/rehearsal.js';
import { variationsOf } from './support/variations.js';

const TURNS = { tint: 0.5 };

/** Where the defaults would leave a value with nothing to act on. */
const SAMPLES = {
  chunkStreamer: { levels: { subalpine: -2, treeline: 0, alpine: 3, snow: 8 } },
  skyController: { place: [-36.85, 174.76] },
  orbs: { spacing: 6, threshold: -1 },
  teleporter: { steepestSlope: 30 },
  vegetation: {
    plants: [
      {
        name: 'daisy',
        form: 'flower',
        density: 0.3,
        variants: 1,
        drawing: 'hybrid',
        meshReach: 20,
        spring: TURNS,
        summer: TURNS,
        autumn: TURNS,
        winter: TURNS,
      },
      { name: 'tuft', form: 'tussock', placement: 'woodland', variants: 1, highestZone: 'snow' },
    ],
  },
};

/** Scripts that act on what others do. */
const COMPANY = {
  soundMixer: ['weatherSounds', 'birdSounds'],
  weatherSounds: ['waterSounds'],
};

/** What the tour cannot bring about. Of these the test shows only that the source reads a property of that name. */
const ONLY_READ = {
  // They need a WebXR session. The browser tests in a headset see each of them act.
  headset: ['foveation', 'resolutionScale', 'antialiasing', 'seatedEyeHeight'],
  // So does this.
  hud: ['wristMapSize'],
};

const freshPage = standInForBrowser();
const typeNamed = (name) => COMPONENTS.find(({ sceneName }) => sceneName === name);

function needsLand(type) {
  let asked = false;
  const ask = () => {
    asked = true;
    return null;
  };
  const stage = Object.defineProperty(createStage(), 'chunks', { get: ask, set() {} });
  for (const _ of rehearse([[type, SAMPLES[type.sceneName]]], freshPage, stage)) break;
  return asked && type.sceneName !== 'chunkStreamer';
}

function idleAttributesOf(type, excused = []) {
  const sample = SAMPLES[type.sceneName];
  const variations = variationsOf(type.declared, sample).filter(([leaf]) => !excused.includes(leaf));
  if (variations.length === 0) return [];
  const company = [...(needsLand(type) ? ['chunkStreamer'] : []), ...(COMPANY[type.sceneName] ?? [])];
  const play = (attributes) =>
    rehearse([...company.map((name) => [typeNamed(name), SAMPLES[name]]), [type, attributes]], freshPage);
  const usual = [...play(sample)];
  const differs = (attributes) => {
    let step = 0;
    for (const hash of play(attributes)) if (hash !== usual[step++]) return true;
    return false;
  };
  if (differs(sample)) throw new Error('Two plays with the same values differ, so a difference would show nothing.');
  return variations.filter(([, others]) => !others.some(differs)).map(([leaf]) => leaf);
}

test.each(COMPONENTS.map((type) => [type.sceneName, type]))('every attribute of %s takes effect', (name, type) => {
  const idle = idleAttributesOf(type, ONLY_READ[name]);
  expect(idle, `Nothing changed with ${idle.join(', ')}. If one is alive, extend the tour or SAMPLES.`).toEqual([]);
});

test('the attributes that the tour cannot reach are at least read', () => {
  const folder = join(packageRoot, 'scripts');
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'));
  const source = files.map((file) => readFileSync(join(folder, file), 'utf8')).join('\n');
  for (const [name, leaves] of Object.entries(ONLY_READ)) {
    expect(variationsOf(typeNamed(name).declared, SAMPLES[name]).map(([leaf]) => leaf)).toEqual(
      expect.arrayContaining(leaves),
    );
    for (const leaf of leaves) expect(source.includes(`.${/(\w+)(\[\d?\])*$/.exec(leaf)[1]}`), leaf).toBe(true);
  }
});

test('a value that is ignored, or only read and kept, is found out', () => {
  const any = quantity(1, [0, 9], '', '');
  class Gale extends component('gale', {
    used: any,
    ignored: any,
    deep: group({ kept: any }, ''),
    half: span([1, 2], [0, 9], '', ''),
  }) {
    update() {
      this.memory = this.deep.kept;
      this.stage.wind.strength = this.used * this.half[0];
    }
  }
  expect(idleAttributesOf(Gale)).toEqual(['ignored', 'deep.kept', 'half[1]']);
});
