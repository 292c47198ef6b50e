import { readFile, rm, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeProblem } from '../../../scripts/scene/problems';
import { siteAssets } from '../../../scripts/scene/site-assets';
import { readSceneOnDisk } from '../../../scripts/tools/cli/scene-on-disk';
import { AssetFolders } from '../../../scripts/tools/importer/asset-folders';
import { importPlacedModel } from '../../../scripts/tools/importer/placed-model';
import { cherryTrees, lupin, Model, png, tower, tube } from './fixtures.js';
import { folderWith, load, writeFiles } from './support.js';

const SPRITE = png(40, 80, lupin());
const TOWER = await tower().glb();
const LOOSE = await cherryTrees([[4]]).gltf('tree', 'thing');
const editing = (edit) => {
  const json = JSON.parse(LOOSE['tree/thing.gltf']);
  edit(json);
  return { ...LOOSE, 'tree/thing.gltf': JSON.stringify(json) };
};
const huge = Buffer.from(SPRITE);
huge.writeUInt32BE(100_000, 16);

test.each([
  [{}, /No sprite or model is called "thing".* Put a \.png/],
  [{ 'thign_1.png': SPRITE }, /Did you mean "thign"/],
  [{ 'thing.png': '' }, /thing\.png: it is empty/],
  [{ 'thing.png': 'GIF89a' }, /thing\.png: it is not a PNG or a JPEG/],
  [{ 'thing.png': SPRITE.subarray(0, 200) }, /thing\.png: this PNG is damaged/],
  [{ 'thing.png': huge }, /limit of 8192 × 8192/],
  [{ 'thing.png': png(4, 4, () => [9, 9, 9, 255]) }, /nothing in it is clear.*thing_opacity\.png/],
  [{ 'thing.png': SPRITE, 'thing-alpha.png': png(4, 4, () => [0, 0, 0, 255]) }, /alpha\.png: nothing in it is solid/],
  [Object.fromEntries([...'123456789'].map((n) => [`thing ${n}.png`, SPRITE])), /thing 9\.png: .* limit is 8/],
  [{ 'thing.glb': TOWER.subarray(0, 900) }, /thing\.glb: it is cut short/],
  [{ 'thing.glb': '<html>' }, /thing\.glb: it is not glTF/],
  [{ 'thing.glb': 'version https://git-lfs.github.com/spec/v1' }, /Git LFS/],
  [{ 'thing.glb': new Model().glb() }, /it has no triangles/],
  [{ 'thing.gltf': '{ "asset": ' }, /thing\.gltf: it is damaged/],
  [editing((json) => Object.assign(json.images[0], { uri: 'ecorce brune.png' })), /no such file. Did you mean "écorce/],
  [editing((json) => Object.assign(json.images[0], { uri: 'C:\\bark.png' })), /not a path from it/],
  [editing((json) => Object.assign(json, { extensionsRequired: ['EXT_unheard_of'] })), /it needs "EXT_unheard_of"/],
  [editing((json) => Object.assign(json, { asset: { version: '1.0' } })), /thing\.gltf: it is not glTF 2/],
  [{ 'thing.gltf': '{ "name": "a package" }' }, /thing\.gltf: it is not glTF 2/],
  [
    editing((json) => json.accessors.push({ count: 1e9, type: 'VEC3', componentType: 5126 })),
    /MB of meshes.*limit of 256/,
  ],
  [editing((json) => Object.assign(json.nodes[1], { children: [0] })), /its nodes form a loop/],
  [editing((json) => Object.assign(json.images[0], { uri: 'http://127.0.0.1/bark.png' })), /not a path from it/],
  [editing((json) => Object.assign(json.images[0], { uri: '../../../bark.png' })), /outside the "assets" folder/],
  [editing((json) => Object.assign(json.buffers[0], { uri: '../../world.json' })), /outside the "assets" folder/],
  [
    editing((json) => Object.assign(json.buffers[0], { uri: '%2e%2e%5C..%2Fworld.json' })),
    /outside the "assets" folder/,
  ],
  [{ ...LOOSE, 'tree/écorce brune.png': '<svg width="9" height="9"/>' }, /thing\.gltf: it is not a PNG/],
  [{ ...LOOSE, 'tree/écorce brune.png': 'RIFF....WEBPVP8 ' }, /thing\.gltf: this WebP is damaged/],
  [
    { ...LOOSE, 'tree/écorce brune.png': Buffer.from('«KTX 20»\r\n\x1a\n'.padEnd(99, '\0'), 'latin1') },
    /KTX2 is damaged/,
  ],
  [editing((json) => Object.assign(json.accessors[0], { count: 3 })), /a vertex that is not there/],
])('a broken asset is refused with its file and the cause: %#', async (files, message) => {
  await expect(load('plant', 'thing', files)).rejects.toThrow(message);
});

test('a model with any byte changed either loads with finite numbers or is refused by name', async () => {
  const change = fc.tuple(fc.nat(TOWER.length - 1), fc.constantFrom(0, 45, 48, 57, 127, 255));
  const property = fc.asyncProperty(change, async ([at, byte]) => {
    const file = { path: 'tower.glb', variant: '', level: 0 };
    await importPlacedModel([file], async () => TOWER.with(at, byte)).then(
      ({ parts }) => expect(parts.every(({ positions }) => positions.every(Number.isFinite))).toBe(true),
      (error) => expect(error.message).toMatch(/^Cannot use .*tower\.glb: /),
    );
  });
  await fc.assert(property, { seed: 7, numRuns: 300 });
});

test('a model may use a picture from anywhere in the scene’s folder, and none that a link leads to outside it', async () => {
  const files = { ...editing((json) => Object.assign(json.images[0], { uri: '../bark.png' })), 'bark.png': SPRITE };
  expect((await load('model', 'thing', files)).parts).toHaveLength(2);

  const beside = editing((json) => Object.assign(json.images[0], { uri: '../../textures/bark.png' }));
  expect((await load('model', 'thing', { ...beside, '../textures/bark.png': SPRITE })).parts).toHaveLength(2);

  const elsewhere = await folderWith({ 'private.png': SPRITE });
  const folder = await folderWith(await cherryTrees([[4]]).gltf('assets', 'thing'));
  await rm(join(folder, 'assets/écorce brune.png'));
  await symlink(join(elsewhere, 'private.png'), join(folder, 'assets/écorce brune.png'));
  const loading = new AssetFolders([join(folder, 'world.json')]).source('model', 'thing');
  await expect(loading).rejects.toThrow('outside the "assets" folder');
});

const world = (plants, entities = {}) => {
  const vegetation = { attributes: { plants } };
  const all = { plants: { components: { script: { scripts: { vegetation } } } }, ...entities };
  return JSON.stringify({ extends: 'forest', entities: all }, null, 2);
};
const placing = (model) => ({ components: { render: { model } } });
const read = (folder) => readSceneOnDisk(join(folder, 'world.json'));
const plantsOf = ({ scene }) => scene.entities.plants.components.script.scripts.vegetation.attributes.plants;

test('a scene is told of all its bad assets at once, each at its line and column, and so is its page', async () => {
  const text = world([{ name: 'mine', asset: 'lupn', density: 99 }], { hut: placing('hut') });
  const folder = await folderWith({ 'world.json': text, 'assets/lupin.png': SPRITE, 'assets/hut.glb': 'x' });
  const { problems, assetFolders } = await read(folder);
  expect(problems.map(({ line, column }) => text.split('\n')[line - 1].slice(column - 1))).toEqual([
    '"lupn",',
    '99',
    '"hut"',
  ]);
  expect(describeProblem(problems[0])).toMatch(/world\.json:\d+:\d+: error: .*Did you mean "lupin"/);

  await assetFolders.writeTo(folder);
  const page = siteAssets((path) => readFile(join(folder, path)));
  await expect(page('plant', 'lupn')).rejects.toThrow(problems[0].cause);
  await expect(page('model', 'hut')).rejects.toThrow(problems[2].cause);
  await expect(page('plant', 'lupin')).rejects.toThrow('was not in use when this site was built');
});

test('a plant gets defaults from its asset, which the scene can overrule, and a site carries the asset whole', async () => {
  const plants = [
    { name: 'oak', asset: 'cherry' },
    { name: 'wild', asset: 'cherry' },
    { name: 'dwarf', asset: 'cherry', size: [0.5, 0.6], colours: ['#ffffff'], reach: 12 },
  ];
  const folder = await folderWith({ 'world.json': world(plants), 'assets/cherry.glb': cherryTrees([[9], [9]]).glb() });
  const reading = await read(folder);
  const [oak, wild, dwarf] = plants.map(({ name }) => plantsOf(reading).find((plant) => plant.name === name));
  expect(oak).toMatchObject({ placement: 'woodland', variants: 2, colours: wild.colours });
  expect(wild).toMatchObject({ form: 'oak', drawing: 'hybrid', castsShadow: true });
  expect(wild.colours[0][0]).toBeGreaterThan(wild.colours[0][1]);
  expect(dwarf).toMatchObject({ form: 'shrub', colours: ['#ffffff'], reach: 12, castsShadow: false });

  await reading.assetFolders.writeTo(folder);
  const { asset } = await siteAssets((path) => readFile(join(folder, path)))('plant', 'cherry');
  const own = reading.assets.plants.get('cherry');
  expect(asset.lod0).toEqual(own.lod0);
  expect(Buffer.concat(asset.surfaces).equals(Buffer.concat(own.surfaces))).toBe(true);
});

test('an asset is imported again when a file that it is made from changes, and not otherwise', async () => {
  const files = await cherryTrees([[4]]).gltf('assets', 'cherry');
  const folder = await folderWith({ 'world.json': world([{ name: 'mine', asset: 'cherry' }]), ...files });
  const [first, second] = [await read(folder), await read(folder)];
  expect(second.assets.plants.get('cherry')).toBe(first.assets.plants.get('cherry'));
  await writeFiles(folder, { 'assets/écorce brune.png': SPRITE });
  expect((await read(folder)).assets.plantsRevision).not.toBe(first.assets.plantsRevision);
});

test('so many copies of a model as would hang the page are refused', async () => {
  const model = new Model();
  model.part('', null, [tube([0, 0, 0], [0, 1, 0], 1, 50, 20)]);
  const huts = Object.fromEntries(Array.from({ length: 600 }, (_, at) => [`hut${at}`, placing('hut')]));
  const { problems } = await read(await folderWith({ 'world.json': world([], huts), 'assets/hut.glb': model.glb() }));
  expect(problems.map(({ cause }) => cause)).toEqual([expect.stringContaining('limit of 1000000')]);
});
