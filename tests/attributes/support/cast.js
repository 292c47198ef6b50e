import { KNOWN_SCRIPTS } from '../../../scripts/app/known-scripts';
import { withDefaults } from '../../../scripts/core/attributes';
import { createStage } from '../../../scripts/core/stage';
import * as catalogue from '../../../scripts/features/catalogue';
import { idlenessIn } from '../../../scripts/scene/applies';
import { rehearse, standInForBrowser } from './rehearsal.js';
import { COMPANY, PLAIN_LAND, SAMPLES } from './samples.js';

const freshPage = standInForBrowser();
const typeNamed = (name) => Object.values(catalogue).find(({ sceneName }) => sceneName === name);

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

/** Plays a script with `attributes`, in a world `without` some others. Gives a test of whether other ones play differently. */
export async function baseline(type, attributes, without = []) {
  const company = [...((await needsLand(type)) ? ['chunkStreamer'] : []), ...(COMPANY[type.sceneName] ?? [])]
    .filter((name) => !without.includes(name))
    .map((name) => [typeNamed(name), name === 'chunkStreamer' ? PLAIN_LAND : SAMPLES[name]]);
  const play = (values) => rehearse([...company, [type, values]], freshPage, createStage(), without);
  const usual = [];
  for await (const hash of play(attributes)) usual.push(hash);
  return async (others) => {
    for (const values of others) {
      let step = 0;
      for await (const hash of play(values)) if (hash !== usual[step++]) return true;
    }
    return false;
  };
}

/** Tells why a value of a script is said to be idle, in a scene that has every other script but those `without`. */
export function idlenessOf(type, attributes, without = []) {
  const trees = { plants: [...SAMPLES.vegetation.plants, { name: 'oak', form: 'oak' }] };
  const written = { chunkStreamer: PLAIN_LAND, vegetation: trees, [type.sceneName]: attributes };
  const scripts = [...Object.values(catalogue), type]
    .filter((one) => one === type || ![...without, 'toonShading'].includes(one.sceneName))
    .map(({ sceneName, declared }) => [
      sceneName,
      { enabled: true, attributes: withDefaults(declared, written[sceneName]) },
    ]);
  const script = { enabled: true, scripts: Object.fromEntries(scripts) };
  const whyIdle = idlenessIn(
    { entities: { all: { enabled: true, parent: null, components: { script } } } },
    KNOWN_SCRIPTS,
  );
  return (path) =>
    whyIdle(['entities', 'all', 'components', 'script', 'scripts', type.sceneName, 'attributes', ...path]);
}
