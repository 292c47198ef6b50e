import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BASE, changing, landOf, read, scripts } from './fixtures';

const over = (entities) => read({ extends: 'base', entities });
const plantsOf = async (plants) => landOf((await read(changing({ plants }))).scene).plants;

test("what is left out is filled in for the engine's parser", async () => {
  const { scene, messages } = await read(BASE);
  expect(messages).toEqual([]);
  expect(scene.entities.root).toMatchObject({ parent: null, children: ['player', 'land', 'hut'] });
  expect(scene.entities.camera).toMatchObject({
    name: 'camera',
    resource_id: 'camera',
    scale: [1, 1, 1],
    components: { camera: { fov: 70 } },
  });
  expect(scene.entities.player.components.script.order).toEqual(['walker', 'singer']);
  expect(landOf(scene)).toMatchObject({ seed: 5, tint: '#336633', levels: { water: 0, snow: 30 } });
});

test('a scene holds only what differs, through files in other folders', async () => {
  const { scene, paths } = await read(
    { ...changing({ levels: { water: 3 }, tint: '#fa0' }), extends: 'parts\\wet.json' },
    {
      'parts/wet.json': { extends: '../cold.json', name: 'Wet' },
      'cold.json': changing({ season: 'winter', seed: null }),
    },
  );
  expect(paths).toEqual(['my.json', 'parts/wet.json', 'cold.json', 'scenes/base.json']);
  expect(scene.name).toBe('Wet');
  expect(landOf(scene)).toMatchObject({ seed: 42, tint: '#ffaa00', season: 'winter', levels: { water: 3, snow: 30 } });
});

test('null removes an entity with all under it, a component or a script', async () => {
  const { scene } = await over({
    hut: null,
    land: { components: { script: null } },
    player: scripts({ walker: null }),
  });
  expect(Object.keys(scene.entities)).toEqual(['root', 'player', 'camera', 'land']);
  expect(scene.entities.land.components).toEqual({});
  expect(scene.entities.player.components.script.order).toEqual(['singer']);
});

test('a script can be switched off, run first, or moved to another entity', async () => {
  const player = { components: { script: { order: ['singer'], scripts: { walker: { enabled: false } } } } };
  const { scene } = await over({ player, land: null, hut: scripts({ landMaker: {} }) });
  expect(scene.entities.player.components.script).toMatchObject({
    order: ['singer', 'walker'],
    scripts: { walker: { enabled: false } },
  });
  expect(scene.entities.hut.components.script.order).toEqual(['landMaker']);
});

test('named items are changed, added and removed one by one', async () => {
  expect(await plantsOf([{ name: 'pine', sways: false }, { name: 'oak', remove: true }, { name: 'fern' }])).toEqual([
    { name: 'pine', height: [8, 12], sways: false },
    { name: 'fern', height: [1, 2], sways: true },
  ]);
  expect(await plantsOf([{ name: '*', remove: true }, { name: 'pine' }])).toEqual([
    { name: 'pine', height: [1, 2], sways: true },
  ]);
});

test('a resolved scene reads back as itself', async () => {
  const { scene } = await read(changing({ plants: [{ name: 'oak', remove: true }] }));
  const again = await read(scene);
  expect(again.messages).toEqual([]);
  expect(again.scene).toEqual(scene);
});

test("the Editor's export loads, warns of what is left out, and can be extended", async () => {
  const exported = readFileSync(new URL('editor-export.json', import.meta.url));
  const { scene, messages } = await read(
    { extends: 'export.json', entities: { more: {} } },
    { 'export.json': exported },
  );
  expect(messages).toEqual([expect.stringMatching(/warning: .*"audiolistener"/)]);
  expect(Object.values(scene.entities).map(({ name }) => name)).toEqual(['Root', 'Light', 'Camera', 'Box', 'more']);
  expect((await read(String(exported).replace('"fov"', '"fvo"'))).messages[0]).toContain('Did you mean "fov"');
});

test('an id may be the name of anything built into the language', async () => {
  const { scene } = await over({ constructor: {}, toString: { parent: 'constructor' } });
  expect(scene.entities.constructor.children).toEqual(['toString']);
});
