import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { cross, dot, subtract } from '../../../scripts/core/math/vector';
import { readSceneOnDisk } from '../../../scripts/tools/cli/scene-on-disk';
import { importAnimatedModel } from '../../../scripts/tools/importer/animated-model';
import { pole } from '../../optional/fixtures.js';
import { cherryTrees, lupin, Model, png, tower, tube } from './fixtures.js';
import { extension, glbOf, io, withDraco, withKtx2, withMeshopt, withWebp } from './packing.js';
import { folderWith, load, meshesOf, trianglesOf } from './support.js';

const SQUARE = [1, 1, (u, v) => [u, v, 0]];
const place = (model) => load('model', 'thing', { 'thing.glb': glbOf(model), 'thing_2.glb': 'not this one' });
const materialsOf = async ({ materials }) => (await io.readBinary(materials.glb)).getRoot().listMaterials();
const vectorAt = (list, index) => [...list.subarray(3 * index, 3 * index + 3)];
const span = (list, axis) => [Math.min, Math.max].map((pick) => pick(...list.filter((_, at) => at % 3 === axis)));
const about = (values, digits = 2) => values.map((value) => expect.closeTo(value, digits));

/** A square for each material that `paint` makes. */
function squares(count, paint) {
  const model = new Model();
  for (let at = 0; at < count; at++) model.part('', paint(model, at), [SQUARE]).setTranslation([at, 0, 0]);
  return model;
}

test.each([
  ['nothing', (model) => model],
  ['Draco', withDraco],
  ['meshopt', withMeshopt],
  ['WebP', withWebp],
  ['KTX2 as ETC1S', (model) => withKtx2(model, false)],
  ['KTX2 as UASTC', (model) => withKtx2(model, true)],
])(
  'a model that is packed with %s keeps its size and its picture, and needs no decoder in the page',
  async (_, pack) => {
    const packed = await glbOf(await pack(tower()));
    const placed = await load('model', 'tower', { 'tower.glb': packed });
    expect(placed.parts.map(({ positions }) => span(positions, 1))).toEqual([about([0, 4]), about([4, 4.8])]);
    const animated = await importAnimatedModel('tower.glb', async () => packed);
    for (const glb of [placed.materials.glb, animated.bytes]) {
      const root = (await io.readBinary(glb)).getRoot();
      expect(root.listExtensionsUsed()).toEqual([]);
      const [texture] = root.listTextures();
      expect(texture.getMimeType()).toBe('image/png');
      const pixels = await sharp(texture.getImage()).removeAlpha().raw().toBuffer();
      expect([...pixels.subarray(0, 3), ...pixels.subarray(-3)]).toEqual(about([240, 240, 235, 200, 40, 35], -1.4));
    }
  },
);

describe('a placed model', () => {
  test('has each of its instances, and those that are mirrored still face the way that their normals do', async () => {
    const model = squares(1, (one) => one.material(''));
    const list = (...values) =>
      model.document.createAccessor().setType('VEC3').setArray(Float32Array.from(values)).setBuffer(model.buffer);
    const [node] = model.scene.listChildren();
    node
      .getMesh()
      .listPrimitives()[0]
      .setAttribute('NORMAL', list(0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1));
    const instances = extension(model, 'EXT_mesh_gpu_instancing').createInstancedMesh();
    instances.setAttribute('TRANSLATION', list(0, 0, 0, 0, 5, 0)).setAttribute('SCALE', list(1, 1, 1, -1, 1, 1));
    node.setScale([2, 2, 2]).setExtension('EXT_mesh_gpu_instancing', instances);

    const [{ positions, normals, indices, oneSided }] = (await place(model)).parts;
    expect([oneSided, indices.length, span(positions, 0), span(positions, 1)]).toEqual([true, 12, [-2, 2], [0, 12]]);
    for (let at = 0; at < indices.length; at += 3) {
      const [a, b, c] = [0, 1, 2].map((corner) => vectorAt(positions, indices[at + corner]));
      expect(dot(cross(subtract(b, a), subtract(c, a)), vectorAt(normals, indices[at]))).toBeGreaterThan(0);
    }
  });

  test('stands as its joints do, wherever the node of its skin is', async () => {
    const document = await io.readBinary(await pole());
    const [body, , waist] = document.getRoot().listNodes();
    body.setTranslation([50, 0, 0]);
    waist.setRotation([0, 0, Math.SQRT1_2, Math.SQRT1_2]);
    const [{ positions }] = (await place({ document })).parts;
    expect(span(positions, 0)).toEqual(about([-1, 0.25]));
  });

  test('is one draw for all its plain colours, one for all that differ only in colour, and one for each picture', async () => {
    const paint = (model, at) => {
      const picture = at < 12 ? png(4, 4, () => [20 * at, 0, 0, 255]) : undefined;
      return model.material(`${at}`, { colour: [at / 40, 0, 1], picture }).setRoughnessFactor(at < 24 ? 0.1 : 1);
    };
    const { parts } = await place(squares(40, paint));
    expect(parts.map(({ indices }) => indices.length / 6)).toEqual([...Array(12).fill(1), 12, 16]);
    expect(parts.map(({ material }) => material?.index)).toEqual([...Array(13).keys(), undefined]);
    expect(new Set(parts[12].colours.filter((_, at) => at % 4 === 0)).size).toBe(12);
  });

  test('shares its materials with another from the same kit', async () => {
    const paint = (model, at) => model.material(`${at}`, { colour: [at / 4, 1, 1], picture: png(9, 9, lupin()) });
    const [first, second] = [await place(squares(1, paint)), await place(squares(3, paint))];
    expect(second.materials.name).toBe(first.materials.name);
  });

  test('is blended only where it can be seen through', async () => {
    const needles = (x) => [9, 99, 9, [0, 80, 170, 255, 170, 80, 0, 0][Math.floor(64 * x) % 8]];
    const pane = (x) => [9, 9, 9, x < 0.1 ? 120 : 255 * (x < 0.6)];
    const pictures = [png(64, 64, needles), png(4, 4, () => [9, 9, 9, 255]), png(64, 64, pane)];
    const model = squares(4, (one, at) =>
      one.material('', { picture: pictures[at] }).setAlphaMode(at < 3 ? 'BLEND' : 'OPAQUE'),
    );
    const clear = extension(model, 'KHR_materials_transmission').createTransmission().setTransmissionFactor(1);
    model.document.getRoot().listMaterials()[3].setExtension('KHR_materials_transmission', clear);
    const materials = await materialsOf(await place(model));
    expect(materials.map((one) => one.getAlphaMode())).toEqual(['MASK', 'OPAQUE', 'BLEND', 'BLEND']);
    expect(materials[3].getAlpha()).toBeLessThan(0.5);
  });

  test('has large pictures reduced, with the colour kept where a solid one has no alpha', async () => {
    const picture = png(3000, 8, (x) => [200, 100, 50, x < 0.5 ? 0 : 255]);
    const [material] = await materialsOf(await place(squares(1, (model) => model.material('', { picture }))));
    const { data, info } = await sharp(material.getBaseColorTexture().getImage())
      .raw()
      .toBuffer({ resolveWithObject: true });
    expect([info.width, info.height, ...data.subarray(0, 4)]).toEqual([1024, 8, 200, 100, 50, 0]);
  });
});

describe('a plant', () => {
  test('takes its colour from a specular-glossiness material', async () => {
    const model = new Model();
    const older = extension(model, 'KHR_materials_pbrSpecularGlossiness').createPBRSpecularGlossiness();
    const material = model
      .material('Leaves')
      .setExtension(older.extensionName, older.setDiffuseFactor([0.5, 0.05, 0.2, 1]));
    model.part('', material, [tube([0, 0, 0], [0, 1, 0], 0.3)]);
    const { colour } = await load('plant', 'bush', { 'bush.glb': glbOf(model) });
    expect([colour.r, colour.g, colour.b]).toEqual(about([0.74, 0.25, 0.48], 1));
  });

  test('whose trunk ends at the ground reaches down to a slope of 45° on every side, and is no taller for it', async () => {
    const model = new Model();
    const cap = [8, 1, (u, v) => [0.5 * v * Math.cos(2 * Math.PI * u), 0, -0.5 * v * Math.sin(2 * Math.PI * u)]];
    model.part('Trunk', model.material('Bark'), [tube([0, 0, 0], [0, 5, 0], 0.5), cap]);
    const own = await load('plant', 'tree', { 'tree.glb': model.glb() });
    expect(own.heightMetres).toBe(5);
    const corners = trianglesOf(meshesOf(own)[0]).flatMap((triangle) => triangle.map(({ position }) => position));
    const buried = corners.filter(([x, y, z]) => y < -Math.hypot(x, z) && Math.hypot(x, z) > 0.099);
    expect(new Set(buried.map(([x, , z]) => Math.round((4 * Math.atan2(z, x)) / Math.PI + 8) % 8)).size).toBe(8);
  });
});

test('`check` asks about units until the scene gives a size, and names what is left out', async () => {
  const inCentimetres = (model) => {
    for (const node of model.scene.listChildren()) node.setScale([100, 100, 100]);
    return glbOf(model);
  };
  const fancy = tower();
  const [wall] = fancy.scene.listChildren();
  wall.setExtension('KHR_lights_punctual', extension(fancy, 'KHR_lights_punctual').createLight());
  const [stripes] = fancy.document.getRoot().listMaterials();
  stripes.setExtension('KHR_materials_iridescence', extension(fancy, 'KHR_materials_iridescence').createIridescence());
  stripes.setEmissiveFactor([1, 0, 0]);

  const plants = [
    { name: 'giant', asset: 'cherry' },
    { name: 'sized', asset: 'cherry.glb', size: [5, 7] },
    { name: 'odd', asset: 'fancy' },
  ];
  const entities = {
    land: { components: { script: { scripts: { chunkStreamer: {}, vegetation: { attributes: { plants } } } } } },
    giant: { components: { render: { model: 'tower' } } },
    walker: { components: { anim: { model: 'tower.glb' } } },
    group: { scale: [0.01, 0.01, 0.01] },
    scaled: { parent: 'group', components: { render: { model: 'TOWER' } } },
    fancy: { components: { render: { model: 'fancy' } } },
    again: { components: { render: { model: 'fancy' } } },
    pole: { components: { render: { model: 'pole' } } },
  };
  const folder = await folderWith({
    'world.json': JSON.stringify({ extends: 'minimal', entities }),
    'assets/cherry.glb': inCentimetres(cherryTrees([[9]])),
    'assets/tower.glb': inCentimetres(tower()),
    'assets/fancy.glb': glbOf(fancy),
    'assets/pole.glb': pole(),
  });
  const { problems, scene, parts } = await readSceneOnDisk(join(folder, 'world.json'));
  expect(scene).toBeDefined();
  expect(parts).toContain('models');
  expect(problems.map(({ cause }) => cause)).toEqual(
    [
      /^"cherry" is \d{3} m tall. Is it in centimetres\? If so, give it "size": \[[45]\.?\d?, [67]\.?\d?\]/,
      /^"fancy" is drawn without .*: emission and unlit colours, lights and "KHR_materials_iridescence"\.$/,
      /^"tower" is 480 m tall. Is it in centimetres\? If so, give its entity "scale": \[0.01, 0.01, 0.01\]/,
      /^"tower.glb" is 480 m tall/,
      /^"fancy" is drawn without .*: lights and "KHR_materials_iridescence"\.$/,
      /^"pole" is drawn without .*: animations \(which "anim" plays\)\.$/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('a model whose normal map cannot be read opens without it, and says so', async () => {
  const model = tower();
  const bumps = model.document
    .createTexture('bumps')
    .setMimeType('image/png')
    .setImage(png(32, 32, lupin()).subarray(0, 90));
  model.document.getRoot().listMaterials()[0].setNormalTexture(bumps);
  const placed = await place(model);
  expect(placed.facts.leftOut).toEqual(['the picture "bumps", which cannot be read']);
  const [material] = await materialsOf(placed);
  expect([material.getNormalTexture(), Boolean(material.getBaseColorTexture())]).toEqual([null, true]);
});
