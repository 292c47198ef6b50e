import { expect, test } from 'vitest';
import * as catalogue from '../../scripts/features/catalogue';
import { editScene } from '../../scripts/scene/edit-scene';
import { jsonSchemaOf } from '../../scripts/scene/json-schema';
import { sceneFormat } from '../../scripts/scene/scene-format';
import { readWorld } from './shipped.js';

const lit = (light, render) => ({
  extends: 'minimal',
  entities: { sky: null, lamp: { components: { light, render } } },
});

test.each([
  ['color', '#ff0033'],
  ['colour', '#F03'],
  ['colour', [1, 0, 0.2]],
  ['color', [1, 0, 0.2]],
])('a light, a shape and a camera take %s as %j', async (name, value) => {
  const world = lit({ type: 'omni', [name]: value }, { type: 'box', [name]: value });
  world.entities.camera = { components: { camera: { [name.replace('c', 'clearC')]: value } } };
  const { scene, messages } = await readWorld(world);
  expect(messages).toEqual([]);
  const { light, render } = scene.entities.lamp.components;
  expect([light.color, scene.entities.camera.components.camera.clearColor]).toEqual([
    [1, 0, 0.2],
    [1, 0, 0.2],
  ]);
  expect(['#ff0033', '#FF0033', [1, 0, 0.2]]).toContainEqual(render.colour);
});

test('one spelling overrides the other in the scene that is extended, inside lists too', async () => {
  const vegetation = { attributes: { plants: [{ name: 'oak', colors: ['#010203'], stemColor: '#040506' }] } };
  const { scene, messages } = await readWorld({
    extends: 'forest',
    entities: { plants: { components: { script: { scripts: { vegetation } } } } },
  });
  expect(messages).toEqual([]);
  const oak = scene.entities.plants.components.script.scripts.vegetation.attributes.plants[1];
  expect(oak).toMatchObject({ name: 'oak', colours: ['#010203'], stemColour: '#040506' });
});

test('both spellings at once, or a colour that is none, are refused by the name that was written', async () => {
  const { messages } = await readWorld(lit({ type: 'omni', colour: 'red' }, { color: '#fff', colour: '#000' }));
  expect(messages).toEqual([
    expect.stringContaining('"colour" must be a colour, "#rrggbb" or [r, g, b]'),
    expect.stringContaining('"colour" is given twice: first as "color"'),
  ]);
});

test("entities' ids are not respelt", async () => {
  const { scene } = await readWorld({ extends: 'minimal', entities: { color: {}, colour: {} } });
  expect(Object.keys(scene.entities)).toEqual(expect.arrayContaining(['color', 'colour']));
});

test('the schema takes both spellings, and both forms, wherever it takes one', () => {
  const named = [];
  JSON.parse(jsonSchemaOf(sceneFormat(Object.values(catalogue))), (key, value) => {
    const names = key === 'properties' ? Object.keys(value).filter((name) => /colou?r(?!Map)/i.test(name)) : [];
    for (const name of names) {
      named.push(name);
      expect(names).toEqual(expect.arrayContaining([name.replace('olour', 'olor'), name.replace('olor', 'olour')]));
      if (/colou?r$/i.test(name)) expect(value[name].type).toEqual(['string', 'array', 'null']);
    }
    return value;
  });
  expect(named).toEqual(expect.arrayContaining(['color', 'clearColour', 'stemColor', 'colors']));
});

test('the inspector saves a colour under the spelling that the file has', async () => {
  const world = lit(undefined, { type: 'box', color: '#ffffff' });
  const { scene } = await readWorld(world);
  const change = { path: ['entities', 'lamp', 'components', 'render', 'colour'], base: '#ffffff', value: '#102030' };
  const saved = editScene(Buffer.from(JSON.stringify(world)), sceneFormat(Object.values(catalogue)), scene, [change]);
  expect(JSON.parse(Buffer.from(saved)).entities.lamp.components.render).toEqual({ type: 'box', color: '#102030' });
});
