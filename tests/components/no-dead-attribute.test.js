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
import { EFFECT_NAMES } from '../../scripts/state/effect-choices';
import { createStage } from '../../scripts/state/stage';
import { rehearse, standInForBrowser } from './support/rehearsal.js';
import { variationsOf } from './support/variations.js';

const TURNS = { tint: 0.5 };
/** What other scripts stand on. */
const PLAIN_LAND = { levels: { subalpine: -2, treeline: 0, alpine: 3, snow: 8 } };

/** Where the defaults would leave a value with nothing to act on. */
const SAMPLES = {
  chunkStreamer: {
    ...PLAIN_LAND,
    bumps: [{}],
    terraces: { step: 2 },
    inlandWater: { riverWidth: 12, riverFrequency: 0.02, lakes: 0.3 },
    // The first takes the name of the second when both are renamed.
    groundTypes: [
      { name: 'reed', place: 'patches', patchSize: 12, glow: 1, pulse: 'wave', plants: ['daisy'] },
      { name: 'reeds', plants: ['tuft'] },
    ],
    edits: [
      { kind: 'raise', height: 2, radius: 3 },
      { kind: 'repaint', groundType: 'reeds', radius: 3 },
    ],
  },
  desktopEffects: Object.fromEntries(EFFECT_NAMES.map((name) => [name, 'on'])),
  skyController: { place: [-36.85, 174.76] },
  orbs: { spacing: 6, threshold: -1 },
  teleporter: { steepestSlope: 30 },
  weatherDriver: { rainChance: 0.8, snowChance: 0.7 },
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
      { name: 'tuft', form: 'shrub', placement: 'woodland', variants: 1, highestZone: 'snow' },
    ],
  },
};

/** Scripts that act on what others do. */
const COMPANY = {
  chunkStreamer: ['vegetation'],
  desktopEffects: ['skyController'],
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

async function needsLand(type) {
  let asked = false;
  const ask = () => {
    asked = true;
    return null;
  };
  const stage = Object.defineProperty(createStage(), 'chunks', { get: ask, set() {} });
  for await (const _ of rehearse([[type, SAMPLES[type.sceneName]]], freshPage, stage)) break;
  return asked && type.sceneName !== 'chunkStreamer';
}

async function idleAttributesOf(type, excused = []) {
  const sample = SAMPLES[type.sceneName];
  const variations = variationsOf(type.declared, sample).filter(([leaf]) => !excused.includes(leaf));
  if (variations.length === 0) return [];
  const company = [...((await needsLand(type)) ? ['chunkStreamer'] : []), ...(COMPANY[type.sceneName] ?? [])];
  const play = (attributes) =>
    rehearse(
      [
        ...company.map((name) => [typeNamed(name), name === 'chunkStreamer' ? PLAIN_LAND : SAMPLES[name]]),
        [type, attributes],
      ],
      freshPage,
    );
  const usual = [];
  for await (const hash of play(sample)) usual.push(hash);
  const anyDiffers = async (others) => {
    for (const attributes of others) {
      let step = 0;
      for await (const hash of play(attributes)) if (hash !== usual[step++]) return true;
    }
    return false;
  };
  if (await anyDiffers([sample]))
    throw new Error('Two plays with the same values differ, so a difference would show nothing.');
  const idle = [];
  for (const [leaf, others] of variations) if (!(await anyDiffers(others))) idle.push(leaf);
  return idle;
}

test.each(COMPONENTS.map((type) => [type.sceneName, type]))(
  'every attribute of %s takes effect',
  async (name, type) => {
    const idle = await idleAttributesOf(type, ONLY_READ[name]);
    expect(idle, `Nothing changed with ${idle.join(', ')}. If one is alive, extend the tour or SAMPLES.`).toEqual([]);
  },
);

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

test('a value that is ignored, or only read and kept, is found out', async () => {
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
  expect(await idleAttributesOf(Gale)).toEqual(['ignored', 'deep.kept', 'half[1]']);
});
