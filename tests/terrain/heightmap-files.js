// Heightmaps as people bring them, written here byte by byte so that the readers are not judged by themselves.
import { deflateSync } from 'node:zlib';
import { PNG } from 'pngjs';

const tabulate = (Type, columns, rows, sampleAt) =>
  new Type(columns * rows).map((_, at) => sampleAt(at % columns, Math.floor(at / columns)));

export function greyPng(columns, rows, sampleAt, bitDepth = 16) {
  const samples = tabulate(bitDepth === 16 ? Uint16Array : Uint8Array, columns, rows, (...at) =>
    Math.round(sampleAt(...at)),
  );
  const options = { bitDepth, colorType: 0, inputColorType: 0, inputHasAlpha: false, filterType: 0, deflateLevel: 1 };
  return PNG.sync.write({ width: columns, height: rows, data: Buffer.from(samples.buffer) }, options);
}

const FIELD_TYPES = new Map([
  [Uint8Array, 2],
  [Uint16Array, 3],
  [Uint32Array, 4],
  [Float64Array, 12],
]);

/** In one deflated strip. `pixel` and `top` are in degrees if `degrees`, and else in metres. */
export function geoTiff(Type, columns, rows, sampleAt, { pixel = [10, 10], top = 0, degrees = false, noData } = {}) {
  const strip = deflateSync(tabulate(Type, columns, rows, sampleAt), { level: 1 });
  const fields = Object.entries({
    256: Uint32Array.of(columns),
    257: Uint32Array.of(rows),
    258: Uint16Array.of(8 * Type.BYTES_PER_ELEMENT),
    259: Uint16Array.of(8),
    262: Uint16Array.of(1),
    273: Uint32Array.of(8),
    277: Uint16Array.of(1),
    278: Uint32Array.of(rows),
    279: Uint32Array.of(strip.length),
    339: Uint16Array.of({ U: 1, I: 2, F: 3 }[Type.name[0]]),
    33550: Float64Array.of(...pixel, 0),
    33922: Float64Array.of(0, 0, 0, 0, top, 0),
    34735: Uint16Array.of(1, 1, 0, 1, 1024, 0, 1, degrees ? 2 : 1),
    ...(noData !== undefined && { 42113: new TextEncoder().encode(`${noData}\0`) }),
  });
  const directory = Buffer.alloc(6 + 12 * fields.length);
  const parts = [Buffer.from('II*\0\0\0\0\0'), strip, directory];
  parts[0].writeUInt32LE(8 + strip.length, 4);
  directory.writeUInt16LE(fields.length);
  for (const [index, [tag, values]] of fields.entries()) {
    const [entry, bytes] = [directory.subarray(2 + 12 * index), Buffer.from(values.buffer)];
    entry.writeUInt16LE(Number(tag));
    entry.writeUInt16LE(FIELD_TYPES.get(values.constructor), 2);
    entry.writeUInt32LE(values.length, 4);
    if (bytes.length <= 4) bytes.copy(entry, 8);
    else
      entry.writeUInt32LE(
        parts.reduce((sum, { length }) => sum + length, 0),
        8,
      );
    if (bytes.length > 4) parts.push(bytes);
  }
  return Buffer.concat(parts);
}
