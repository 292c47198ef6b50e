import { Model, png, tube } from '../tools/importer/fixtures.js';

/** A steady tone, as a WAV file. */
export function tone(seconds = 1) {
  const samples = Int16Array.from({ length: 8000 * seconds }, (_, at) => 16000 * Math.sin((at * Math.PI) / 8));
  const head = Buffer.from('RIFF....WAVEfmt ....................data....');
  const words = { 4: 36 + samples.byteLength, 16: 16, 20: 0x10001, 24: 8000, 28: 16000, 32: 0x100002 };
  for (const [at, word] of Object.entries({ ...words, 40: samples.byteLength })) head.writeUInt32LE(word, Number(at));
  return Buffer.concat([head, Buffer.from(samples.buffer)]);
}

export const swatch = (...colour) => png(8, 8, () => [...colour, 255]);

/** A red pole 2 m tall on two bones. "Stand.001" keeps it straight, and "Bow" lays its top half over towards -X. */
export async function pole() {
  const model = new Model();
  const { document } = model;
  const accessor = (type, array) => document.createAccessor().setType(type).setArray(array).setBuffer(model.buffer);
  const red = model.material('red', { colour: [1, 0, 0] }).setMetallicFactor(0);
  const body = model.part('body', red, [tube([0, 0, 0], [0, 2, 0], 0.25, 8, 8)]);
  const hip = model.node('hip');
  const waist = model.node('waist', hip).setTranslation([0, 1, 0]);
  const [primitive] = body.getMesh().listPrimitives();
  const heights = [...primitive.getAttribute('POSITION').getArray()].filter((_, at) => at % 3 === 1);
  primitive.setAttribute('JOINTS_0', accessor('VEC4', Uint8Array.from(heights.flatMap((y) => [y > 1, 0, 0, 0]))));
  primitive.setAttribute('WEIGHTS_0', accessor('VEC4', Float32Array.from(heights.flatMap(() => [1, 0, 0, 0]))));
  const lowered = (y) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -y, 0, 1];
  const binds = accessor('MAT4', Float32Array.from([0, 1].flatMap(lowered)));
  body.setSkin(document.createSkin().addJoint(hip).addJoint(waist).setInverseBindMatrices(binds));
  for (const [name, end] of Object.entries({ 'Stand.001': [0, 0, 0, 1], Bow: [0, 0, Math.SQRT1_2, Math.SQRT1_2] })) {
    const sampler = document
      .createAnimationSampler()
      .setInput(accessor('SCALAR', Float32Array.of(0, 0.5)))
      .setOutput(accessor('VEC4', Float32Array.of(0, 0, 0, 1, ...end)));
    const channel = document.createAnimationChannel().setTargetNode(waist).setTargetPath('rotation');
    document.createAnimation(name).addSampler(sampler).addChannel(channel.setSampler(sampler));
  }
  return Buffer.from(await model.glb());
}

const constant = (...values) => ({ keys: values.length > 1 ? values.map((one) => [0, one]) : [0, ...values] });

/** A small cloud of one colour. */
export const puff = (...colour) => ({
  numParticles: 40,
  lifetime: 4,
  rate: 0.1,
  preWarm: true,
  emitterExtents: [0.4, 0.4, 0.4],
  scaleGraph: constant(0.15),
  colorGraph: constant(...colour),
});

/** How many of a picture's pixels from `left` to `right` are of one strong colour, given as 0s and 1s, and their middle. */
export function patchOf({ width, height, pixel }, colour, left = 0, right = width) {
  const found = { count: 0, x: 0, y: 0 };
  for (let y = 0; y < height; y++) {
    for (let x = left; x < right; x++) {
      const values = pixel(x, y);
      const [on, off] = [1, 0].map((bit) => values.filter((_, channel) => colour[channel] === bit));
      if (Math.min(...on) < 2.5 * Math.max(...off) + 30) continue;
      found.count++;
      found.x += x - left;
      found.y += y;
    }
  }
  return { count: found.count, x: found.x / found.count, y: found.y / found.count };
}
