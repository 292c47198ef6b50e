// Each script is played through one tour many times, with one value changed each time, and something that comes out
// of it must then differ: the shared state, a uniform, a vertex buffer, a worker's tiles, or a
// call to Web Audio or the page. Nothing is drawn, so this shows that a value reaches the GPU, not what it does there.
// Each item of a list is changed by itself, and is excused only by one of the script's `conditions`.
import { expect, test } from 'vitest';
import { group, list, quantity, span } from '../../scripts/core/attributes';
import { component } from '../../scripts/core/component';
import * as catalogue from '../../scripts/features/catalogue';
import { regionsAttributes } from '../../scripts/features/vegetation/region-attributes';
import { baseline, idlenessOf } from './support/cast.js';
import { SAMPLES } from './support/samples.js';
import { leavesOf, namesOf, withValue } from './support/variations.js';

/** These need a WebXR session, which the tour has not. The browser test named above each sees it act. */
const IN_A_HEADSET = {
  // engine/headset-display, and player/playing-in-a-headset for the last.
  headset: ['foveation', 'resolutionScale', 'antialiasing', 'seatedEyeHeight'],
  // menu/game-in-a-headset.
  hud: ['wristMapSize'],
};

/** These need rivers and wide country, where a play would be slow. tests/vegetation/regions.test.js sees each act. */
const IN_WIDE_COUNTRY = {
  // Or, for this one, tests/player/viewpoint.test.js.
  playerController: ['start.viewpoint'],
  vegetation: [...namesOf({ kind: 'group', fields: regionsAttributes }), 'plants[].current[1]'],
};

/** It takes the place of the sample's circle. tests/visit/boundary.test.js sees it act. */
const BESIDE_THE_SAMPLE = { guidedVisit: ['boundary.outline[][0]', 'boundary.outline[][1]'] };

/** A name acts only where an edit asks for it, and the sample's edit asks for the other. */
const UNUSED_NAME = 'groundTypes.0.name';

/** Those values that change nothing, though no condition says so, and those that the sample never tries. */
async function idleAttributesOf(type, excused = []) {
  const sample = SAMPLES[type.sceneName];
  const whyIdle = idlenessOf(type, sample);
  const leaves = leavesOf(type.declared, sample).filter(({ name }) => !excused.includes(name));
  if (leaves.length === 0) return [];
  const anyDiffers = await baseline(type, sample);
  if (await anyDiffers([sample]))
    throw new Error('Two plays with the same values differ, so a difference would show nothing.');
  const live = leaves.filter(({ path }) => !whyIdle(path) && path.join('.') !== UNUSED_NAME);
  const tried = [...excused, ...live.map(({ name }) => name)];
  const idle = namesOf({ kind: 'group', fields: type.declared }).filter((name) => !tried.includes(name));
  for (const { path, others } of live) {
    if (!(await anyDiffers(others.map((other) => withValue(type.declared, sample, path, other)))))
      idle.push(path.join('.'));
  }
  return idle;
}

test.each(Object.values(catalogue).map((type) => [type.sceneName, type]))(
  'every attribute of %s takes effect',
  async (name, type) => {
    const idle = await idleAttributesOf(type, IN_A_HEADSET[name] ?? IN_WIDE_COUNTRY[name] ?? BESIDE_THE_SAMPLE[name]);
    expect(
      idle,
      `Nothing changed with ${idle.join(', ')}. If one is alive, extend the tour or SAMPLES. If it acts only elsewhere, give it a condition.`,
    ).toEqual([]);
  },
);

test('a value that is ignored, only read and kept, or used in only some items is found out', async () => {
  const any = quantity(1, [0, 9], '', '');
  class Gale extends component('gale', {
    used: any,
    ignored: any,
    deep: group({ kept: any }, ''),
    half: span([1, 2], [0, 9], '', ''),
    gusts: list(group({ force: any }, ''), [{}, {}], 2, ''),
  }) {
    update() {
      this.memory = this.deep.kept;
      this.stage.wind.strength = this.used * this.half[0] * this.gusts[0].force;
    }
  }
  expect(await idleAttributesOf(Gale)).toEqual(['ignored', 'deep.kept', 'half.1', 'gusts.1.force']);
});
