import { encode } from 'jpeg-js';
import { describe, expect, test } from 'vitest';
import { toLinear } from '../../../scripts/core/math/colour';
import { coverage } from '../../../scripts/core/math/mipmaps';
import { growPlant } from '../../../scripts/features/vegetation/sim/grow-plant';
import { SURFACE_SIZE } from '../../../scripts/features/vegetation/sim/surfaces/tone';
import { IMPORT_LIMITS } from '../../../scripts/tools/importer/limits';
import { encodeSrgb } from '../../../scripts/tools/importer/support';
import { cherryTrees, lupin, Model, png, raster, tube } from './fixtures.js';
import { load, meshesOf, registryFor, trianglesOf } from './support.js';

/** The sRGB colour and the alpha that the shader would find at a place in a surface, in even white light. */
function seenAt(own, { material, u, v }) {
  const at = 4 * (Math.floor((v % 1) * SURFACE_SIZE) * SURFACE_SIZE + Math.floor((u % 1) * SURFACE_SIZE));
  const base = Object.values(toLinear(material.tint ? own.colour : material.colour));
  const colour = base.map(
    (light, channel) => 255 * encodeSrgb(2 * light * (material.surface[at + channel] / 255) ** 2),
  );
  return { colour, alpha: material.surface[at + 3] };
}

const middleOf = (corners) => ({
  material: corners[0].material,
  u: corners.reduce((sum, { u }) => sum + u / 3, 0),
  v: corners.reduce((sum, { v }) => sum + v / 3, 0),
  height: corners.reduce((sum, { position }) => sum + position[1] / 3, 0),
});
const near = (colour) => colour.map((part) => expect.closeTo(part, -0.8));
const extent = (values) => Math.max(...values) - Math.min(...values);

const [RED, GREEN] = [
  [220, 40, 60],
  [50, 140, 40],
];
/** Twice as tall as it is wide, red above and green below, with an uneven clear border. */
const inFlag = (x, y) => x > 0.1 && x < 0.5 && y > 0.15 && y < 0.95;
const flagColour = (y) => (y > 0.55 ? RED : GREEN);
const flag = (x, y) => (inFlag(x, y) ? [...flagColour(y), 255] : [255, 0, 255, 0]);

describe('a sprite', () => {
  const grey = (x, y) => [...Array(3).fill(inFlag(x, y) ? 255 : 0), 255];
  test.each([
    ['small', { 'Fougère géante.png': png(20, 20, flag) }],
    ['large and of an odd size', { 'Fougère géante.PNG': png(1201, 1201, flag) }],
    ['saved by macOS', { ['Fougère géante.png'.normalize('NFD')]: png(60, 60, flag), '._Fougère géante.png': 'x' }],
    [
      'a scan with a separate opacity map',
      {
        'Fougère géante/okd_4K_BaseColor.jpg': encode(
          raster(200, 200, (_, y) => [...flagColour(y), 255]),
          98,
        ).data,
        'Fougère géante/okd_4K_Opacity.png': png(100, 100, grey, { colorType: 0 }),
        'Fougère géante/okd_4K_Normal.png': png(4, 4, () => [128, 128, 255, 255]),
      },
    ],
  ])('that is %s stands upright, in proportion and in its own colours', async (_, files) => {
    const own = await load('plant', 'fougère géante', files);
    const [mesh, ...others] = meshesOf(own);
    expect(others).toEqual([]);
    expect(extent(mesh.vertices.map(({ position }) => position[1]))).toBeCloseTo(1);
    expect(extent(mesh.vertices.map(({ position }) => position[0]))).toBeCloseTo(0.5, 1);
    for (const middle of trianglesOf(mesh).map(middleOf)) {
      expect(seenAt(own, middle)).toEqual({ colour: near(middle.height > 0.5 ? RED : GREEN), alpha: 255 });
    }
  });

  test('has a variant for each numbered file, packed four to a layer, and a single file can be named', async () => {
    const shades = [40, 80, 120, 160, 200];
    const square = (red) => png(30, 30, (x) => [red, 100, 50, x < 0.9 ? 255 : 0]);
    const files = Object.fromEntries(shades.map((red, index) => [`daisy_${index + 8}.png`, square(red)]));
    const own = await load('plant', 'daisy', files);
    expect(own.surfaces).toHaveLength(2);
    expect(meshesOf(own).map((mesh) => seenAt(own, middleOf(trianglesOf(mesh)[0])).colour[0])).toEqual(near(shades));
    expect(meshesOf(await load('plant', 'daisy_9', files))).toHaveLength(1);
  });

  test("takes no colour from its clear pixels, and its cards' outline cuts nothing off", async () => {
    const own = await load('plant', 'lupin', { 'lupin.png': png(700, 900, lupin([200, 200, 40], 0.2)) });
    const triangles = trianglesOf(meshesOf(own)[0]);
    const covers = (corners, u, v) => {
      const sides = corners.map(
        (a, at) => (corners[(at + 1) % 3].u - a.u) * (v - a.v) - (corners[(at + 1) % 3].v - a.v) * (u - a.u),
      );
      return Math.min(...sides) >= -1e-4 || Math.max(...sides) <= 1e-4;
    };
    const texels = Array.from({ length: 20_000 }, (_, at) => ({ u: (at * 0.7548777) % 1, v: (at * 0.5698403) % 1 }));
    const solid = texels
      .map((texel) => ({ ...texel, ...seenAt(own, { ...texel, material: triangles[0][0].material }) }))
      .filter(({ alpha }) => alpha >= 128);
    expect(solid.length).toBeGreaterThan(2000);
    expect(solid.filter(({ colour }) => colour[2] > 70)).toEqual([]);
    expect(solid.filter(({ u, v }) => !triangles.some((corners) => covers(corners, u, v)))).toEqual([]);
  });
});

describe('a model', () => {
  const WOOD = 48 + 6 * 10;
  const counts = (own, detail) => meshesOf(own, detail).map((mesh) => trianglesOf(mesh).length);

  test("keeps its author's variants and details, each rooted at the origin and drawn by one list of triangles", async () => {
    const own = await load(
      'plant',
      'cherry',
      await cherryTrees([
        [300, 60],
        [200, 40],
      ]).gltf('trees', 'cherry'),
    );
    expect(counts(own, 'lod0')).toEqual([WOOD + 600, WOOD + 400]);
    expect(counts(own, 'lod1')).toEqual([WOOD + 120, WOOD + 80]);
    expect(own.heightMetres).toBeCloseTo(6, 0);
    expect(own.trunk * own.heightMetres).toBeCloseTo(0.21, 1);
    expect(own.surfaces).toHaveLength(2);
    const [first, second] = meshesOf(own);
    expect(second.indices).toEqual(first.indices);
    expect(second.vertices).toHaveLength(first.vertices.length);
    expect(Math.max(...second.vertices.map(({ position }) => Math.abs(position[0])))).toBeLessThan(0.6);
  });

  test('takes variants and details from the names of its files too', async () => {
    const own = await load('plant', 'cherry', {
      'cherry_A_LOD0.glb': cherryTrees([[90]]).glb(),
      'cherry_A_LOD1.glb': cherryTrees([[30]]).glb(),
      'cherry_B.glb': cherryTrees([[50]]).glb(),
    });
    expect(counts(own, 'lod0')).toEqual([WOOD + 180, WOOD + 100]);
    expect(counts(own, 'lod1')).toEqual([WOOD + 60, WOOD + 100]);
    expect(own.surfaces).toHaveLength(2);
  });

  test('has a rigid trunk, limbs that sway, and leaves that sway more and flutter', async () => {
    const [{ vertices }] = meshesOf(await load('plant', 'cherry', { 'cherry.glb': cherryTrees().glb() }));
    const sway = (some) => Math.max(...some.map(({ flex }) => flex));
    const wood = vertices.filter(({ material }) => material.leafiness === 0);
    const leaves = vertices.filter(({ material }) => material.leafiness === 1);
    expect(sway(wood.filter(({ position }) => position[1] < 0.3))).toBe(0);
    expect(sway(wood)).toBeGreaterThan(0.1);
    expect(sway(leaves)).toBeGreaterThan(1.5 * sway(wood));
  });

  test('with no pictures and no telling names keeps its colours, and its green parts are leaves', async () => {
    const model = new Model();
    model.part('a', model.material('1', { colour: [0.3, 0.1, 0.05] }), [tube([0, 0, 0], [0, 1, 0], 0.1)]);
    model.part('b', model.material('2', { colour: [0.05, 0.3, 0.1] }), [tube([0, 1, 0], [0, 2, 0], 0.7)]);
    const own = await load('plant', 'bush', { 'bush.glb': model.glb() });
    for (const middle of trianglesOf(meshesOf(own)[0]).map(middleOf)) {
      expect(seenAt(own, middle).colour).toEqual(near(middle.height > 0.5 ? [63, 149, 89] : [149, 89, 63]));
      expect(middle.material.leafiness).toBe(Number(middle.height > 0.5));
    }
  });

  test('that is too heavy is reduced, and its impostor is as full as that of the whole', async () => {
    const model = cherryTrees([[3000]]);
    model.part(
      'Trunk_LOD0',
      model.material('Wood'),
      [tube([0, 0, 0], [0, 3, 0], 0.3, 60, 40)],
      model.scene.listChildren()[0],
    );
    const own = await load('plant', 'cherry', { 'cherry.glb': model.glb() });
    expect(counts(own, 'lod0')[0]).toBeLessThan(1.1 * IMPORT_LIMITS.lod0Triangles);
    expect(counts(own, 'lod1')[0]).toBeLessThan(1.3 * IMPORT_LIMITS.lod1Triangles);
    const [ofLod0, ofLod1] = ['billboard', 'hybrid'].map((drawing) => {
      const { impostor, pictures } = growPlant(registryFor(own, { drawing })[0], 'summer');
      return coverage(pictures.impostorAlbedo.mips[0][0]) * 4 * impostor.halfWidth * impostor.halfHeight;
    });
    expect(ofLod0).toBeGreaterThan(0.25);
    expect(Math.abs(ofLod1 / ofLod0 - 1)).toBeLessThan(0.25);
  });
});
