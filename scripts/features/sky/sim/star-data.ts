import { RADIANS_PER_DEGREE, TAU } from '../../../core/math/scalar';
import type { Vector } from '../../../core/math/vector';

const VERSION = 1;
const HEADER_BYTES = 6;

export interface Star {
  /** On J2000 equatorial axes. */
  direction: Vector;
  magnitude: number;
  /** B−V: below 0 is blue-white, above 1.4 orange-red. */
  colourIndex: number;
}

/** Light by galactic longitude (across, a whole turn) and latitude (up, centred on 0), in square texels. */
export interface MilkyWayMap {
  width: number;
  height: number;
  light: Uint8Array;
}

/** Both files are a version and two sizes, then a table of that many bytes. */
function openTable(bytes: Uint8Array, name: string): [view: DataView, first: number, second: number] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (bytes.length < HEADER_BYTES) throw new Error(`${name} is cut short.`);
  const [version, first, second] = [0, 2, 4].map((at) => view.getUint16(at, true));
  if (version !== VERSION) throw new Error(`${name} is in format ${version}, but this build reads format ${VERSION}.`);
  if (bytes.length < HEADER_BYTES + first * second) throw new Error(`${name} is cut short.`);
  return [view, first, second];
}

/** The unit vector at a longitude and latitude in radians, on axes whose pole is +Z. */
export function onSphere(longitude: number, latitude: number): Vector {
  return [Math.cos(longitude) * Math.cos(latitude), Math.sin(longitude) * Math.cos(latitude), Math.sin(latitude)];
}

/** Brightest first. */
export function readStars(bytes: Uint8Array): Star[] {
  const [view, count, stride] = openTable(bytes, 'The star catalogue');
  return Array.from({ length: count }, (_, index) => {
    const at = HEADER_BYTES + index * stride;
    const ascension = (view.getUint16(at, true) / 65536) * TAU;
    const declination = (view.getInt16(at + 2, true) / 65536) * 180 * RADIANS_PER_DEGREE;
    return {
      direction: onSphere(ascension, declination),
      magnitude: view.getUint8(at + 4) / 32 - 2,
      colourIndex: view.getInt8(at + 5) / 50,
    };
  });
}

export function readMilkyWay(bytes: Uint8Array): MilkyWayMap {
  const [, width, height] = openTable(bytes, 'The map of the Milky Way');
  return { width, height, light: bytes.subarray(HEADER_BYTES, HEADER_BYTES + width * height) };
}
