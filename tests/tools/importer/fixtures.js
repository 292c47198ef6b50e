/** Sprites and models like those that people bring, drawn and built here. */
import { Document, NodeIO } from '@gltf-transform/core';
import { PNG } from 'pngjs';
import { seededRandom } from '../../../scripts/core/math/random';

/** `paint(x, y)` gives RGBA for a place from 0 to 1, with y up. */
export function raster(width, height, paint) {
  const data = Buffer.alloc(width * height * 4);
  for (let at = 0; at < width * height; at++) {
    data.set(paint(((at % width) + 0.5) / width, 1 - (Math.floor(at / width) + 0.5) / height), 4 * at);
  }
  return { width, height, data };
}

export const png = (width, height, paint, options) => PNG.sync.write(raster(width, height, paint), options);

const CLEAR = [255, 0, 255, 0];

/** A spike of flowers on a leafy stem. Its clear pixels are magenta, so that a fringe would show. */
export const lupin =
  (petals = [150, 80, 210], lean = 0) =>
  (x, y) => {
    const out = Math.abs(x - 0.5 - lean * y * y);
    const inRange = y > 0.04 && y < 0.96;
    if (inRange && y > 0.5 && out < 0.36 * (1 - y) * (0.7 + 0.3 * Math.sin(y * 130))) {
      return [...petals.map((part) => part * (0.8 + 0.2 * Math.sin(x * 90 + y * 130))), 255];
    }
    const leaf =
      y < 0.5 && out < 0.42 - 0.5 * y && Math.abs(((y - 0.5 * out + 1) % 0.11) - 0.05) < 0.028 * Math.sin(out * 7.5);
    return inRange && (out < 0.015 || (leaf && y - 0.5 * out > 0)) ? [70 + 90 * out, 130 + 60 * out, 55, 255] : CLEAR;
  };

const spray = (x, y) => {
  const [across, up] = [x * 5 + 0.5 * Math.floor(y * 5), y * 5].map((at) => (at % 1) - 0.5);
  const solid = Math.hypot(across, up) < 0.44 && Math.hypot(x - 0.5, y - 0.5) < 0.48;
  return solid ? [235 + 30 * up, 150 + 70 * up, 180 + 50 * up, 255] : CLEAR;
};
const bark = (x, y) =>
  [110, 85, 70].map((part) => part * (0.8 + 0.2 * Math.sin(x * 75 + 2 * Math.sin(y * 25)))).concat(255);

/** Builds a glTF document part by part. */
export class Model {
  document = new Document();
  buffer = this.document.createBuffer();
  scene = this.document.createScene();

  material(name, { colour = [1, 1, 1], picture, cutout, uri } = {}) {
    const material = this.document.createMaterial(name).setBaseColorFactor([...colour, 1]);
    if (picture) {
      const texture = this.document.createTexture(name).setImage(picture).setMimeType('image/png');
      material.setBaseColorTexture(uri ? texture.setURI(uri) : texture);
    }
    return cutout ? material.setAlphaMode('MASK') : material;
  }

  node(name, parent = this.scene) {
    const node = this.document.createNode(name);
    parent.addChild(node);
    return node;
  }

  /** Each sheet is `[columns, rows, (u, v) => position]`. */
  part(name, material, sheets, parent) {
    const [positions, uvs, indices] = [[], [], []];
    for (const [columns, rows, place] of sheets) {
      for (let row = 0; row <= rows; row++) {
        for (let column = 0; column <= columns; column++) {
          const at = positions.push(place(column / columns, row / rows)) - 1;
          uvs.push(column / columns, 1 - row / rows);
          if (row && column) indices.push(at - columns - 2, at - columns - 1, at, at - columns - 2, at, at - 1);
        }
      }
    }
    const accessor = (type, array) =>
      this.document.createAccessor().setType(type).setArray(array).setBuffer(this.buffer);
    const primitive = this.document
      .createPrimitive()
      .setAttribute('POSITION', accessor('VEC3', Float32Array.from(positions.flat())))
      .setAttribute('TEXCOORD_0', accessor('VEC2', Float32Array.from(uvs)))
      .setIndices(accessor('SCALAR', Uint32Array.from(indices)))
      .setMaterial(material);
    return this.node(name, parent).setMesh(this.document.createMesh(name).addPrimitive(primitive));
  }

  glb = () => new NodeIO().writeBinary(this.document);

  /** The .gltf and the files beside it, by their paths. */
  async gltf(folder, name) {
    const { json, resources } = await new NodeIO().writeJSON(this.document, { basename: name });
    const beside = Object.entries(resources).map(([uri, bytes]) => [`${folder}/${decodeURIComponent(uri)}`, bytes]);
    return { [`${folder}/${name}.gltf`]: JSON.stringify(json), ...Object.fromEntries(beside) };
  }
}

export const tube = (from, to, radius, sides = 8, rows = 3) => [
  sides,
  rows,
  (u, v) => {
    const round = [Math.cos(2 * Math.PI * u), 0, -Math.sin(2 * Math.PI * u)];
    return from.map((start, axis) => start + (to[axis] - start) * v + round[axis] * radius * (1 - 0.5 * v));
  },
];

/** Cherry trees six metres tall, in a row: one for each item, which lists how many cards each of its details has. */
export function cherryTrees(variants = [[300]]) {
  const model = new Model();
  const wood = model.material('Bark', { picture: png(64, 64, bark), uri: '%C3%A9corce%20brune.png' });
  const leaves = model.material('Material.002', { picture: png(128, 128, spray), cutout: true });
  for (const [index, details] of variants.entries()) {
    for (const [level, cards] of details.entries()) {
      const random = seededRandom(index + 1);
      const swing = () => 2 * random() - 1;
      const tree = model.node(`Cherry_Var${'ABCDEFGHIJ'[index]}_LOD${level}`).setTranslation([10 * index, 0, 0]);
      const tips = Array.from({ length: 6 }, (_, at) => [1.6 * Math.cos(at), 4 + 0.7 * swing(), 1.6 * Math.sin(at)]);
      const half = Math.min(1.1, 8 / Math.sqrt(cards));
      const card = (_, at) => {
        const middle = [...tips, [0, 4.8, 0]][at % 7].map((part) => part + 0.7 * swing());
        const [turn, tilt] = [3 * swing(), 0.9 * swing()];
        const side = [Math.cos(turn), 0, Math.sin(turn)];
        const up = [-Math.sin(tilt) * side[2], Math.cos(tilt), Math.sin(tilt) * side[0]];
        return [
          1,
          1,
          (u, v) => middle.map((part, axis) => part + half * ((2 * u - 1) * side[axis] + (2 * v - 1) * up[axis])),
        ];
      };
      model.part('Trunk', wood, [tube([0, -0.2, 0], [0, 3, 0], 0.22)], tree);
      model.part(
        'Limbs',
        wood,
        tips.map((tip) => tube([0, 2, 0], tip, 0.09, 5, 1)),
        tree,
      );
      model.part('Plane.001', leaves, Array.from({ length: cards }, card), tree);
    }
  }
  return model;
}

/** A red and white tower four metres tall, with a green roof that is a child node. */
export function tower() {
  const model = new Model();
  const stripes = png(8, 60, (_, y) => (Math.floor(y * 6) % 2 ? [240, 240, 235, 255] : [200, 40, 35, 255]));
  const wall = model.part('Wall', model.material('Stripes', { picture: stripes }), [tube([0, 0, 0], [0, 4, 0], 1, 16)]);
  const cone = [8, 1, (u, v) => [(1 - v) * Math.cos(2 * Math.PI * u), v, (v - 1) * Math.sin(2 * Math.PI * u)]];
  const copper = model.material('Copper', { colour: [0.1, 0.4, 0.3] }).setDoubleSided(true);
  model.part('Roof', copper, [cone], wall).setTranslation([0, 4, 0]).setScale([0.8, 0.8, 0.8]);
  return model;
}
