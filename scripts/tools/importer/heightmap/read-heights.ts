import type * as Geotiff from 'geotiff';
import type { Span } from '../../../core/attributes';
import { RADIANS_PER_DEGREE } from '../../../core/math/scalar';
import { installed } from '../../cli/installed';
import { AssetFault } from '../limits';
import { formatOf, loadSharp } from '../picture';
import type { Grid } from './grid';

/** Some tools write one more than a power of two. */
const SIDE = { least: 2, most: 4097 };
/** No land is lower or higher, so a sample beyond these marks a hole, whatever the file declares. */
const EARTH_METRES = [-11_000, 9000];
const METRES_A_DEGREE = 111_195;
/** GeoTIFF's numbers for a map in degrees, for Web Mercator, and for the metres in its other units. */
const GEOGRAPHIC = 2;
const WEB_MERCATOR = 3857;
const MERCATOR_RADIUS_METRES = 6_378_137;
const UNIT_METRES: Record<number, number> = { 9002: 0.3048, 9003: 1200 / 3937, 9036: 1000 };
const TIFF = /^(II[*+]\0|MM\0[*+])/;
const EXPORT = 'Export the heights as a 16-bit grey PNG or a GeoTIFF.';
const EIGHT_BITS = 'It has only 8 bits, or 256 heights. Its steps are smoothed, but 16 bits would hold far more shape.';

/** A hole is NaN. A PNG's heights are shares of white. */
export interface HeightsRead extends Grid {
  inMetres: boolean;
  metres?: Span;
  warnings: string[];
}

function requireSize(path: string, columns: number, rows: number): void {
  const size = `it is ${columns} × ${rows} pixels`;
  if (Math.min(columns, rows) < SIDE.least) throw new AssetFault(path, `${size}, too few to be land.`);
  if (Math.max(columns, rows) > SIDE.most)
    throw new AssetFault(path, `${size}, more than the limit of 4096 × 4096. Crop it or scale it down.`);
}

async function readPng(bytes: Uint8Array, path: string): Promise<HeightsRead> {
  const png = loadSharp()(bytes, { failOn: 'error', ignoreIcc: true, limitInputPixels: false });
  const { width: columns, height: rows, depth, channels, hasAlpha } = await png.metadata();
  requireSize(path, columns, rows);
  const deep = depth === 'ushort';
  const space = channels > 2 ? (deep ? 'rgb16' : 'srgb') : deep ? 'grey16' : 'b-w';
  const { data, info } = await png.toColourspace(space).raw({ depth }).toBuffer({ resolveWithObject: true });
  const samples = deep ? new Uint16Array(data.buffer, data.byteOffset, data.length / 2) : data;
  const heights = new Float32Array(columns * rows);
  let coloured = 0;
  for (let pixel = 0, at = 0; pixel < heights.length; pixel++, at += info.channels) {
    const isHole = hasAlpha && info.channels % 2 === 0 && samples[at + info.channels - 1] === 0;
    heights[pixel] = isHole ? Number.NaN : samples[at] / (deep ? 65535 : 255);
    if (info.channels > 2 && (samples[at] !== samples[at + 1] || samples[at] !== samples[at + 2])) coloured++;
  }
  if (coloured > heights.length / 100) throw new AssetFault(path, `it is a picture in colour. ${EXPORT}`);
  return { columns, rows, heights, inMetres: false, warnings: deep ? [] : [EIGHT_BITS] };
}

/** The metres that a pixel goes east and south, which are below 0 if the file runs the other way. */
function pixelMetresOf(image: Geotiff.GeoTIFFImage): Span | undefined {
  const { fileDirectory } = image;
  const matrix = fileDirectory.getValue('ModelTransformation');
  const scale = fileDirectory.getValue('ModelPixelScale') ?? (matrix && [matrix[0], -matrix[5]]);
  if (!scale?.[0] || !scale[1]) return undefined;
  const keys = image.getGeoKeys() ?? {};
  const top = matrix?.[7] ?? fileDirectory.getValue('ModelTiepoint')?.[4] ?? 0;
  const middle = top - (scale[1] * image.getHeight()) / 2;
  if (keys.GTModelTypeGeoKey === GEOGRAPHIC)
    return [scale[0] * METRES_A_DEGREE * Math.cos(middle * RADIANS_PER_DEGREE), scale[1] * METRES_A_DEGREE];
  const stretch = keys.ProjectedCSTypeGeoKey === WEB_MERCATOR ? Math.cosh(middle / MERCATOR_RADIUS_METRES) : 1;
  const unit = (UNIT_METRES[keys.ProjLinearUnitsGeoKey] ?? 1) / stretch;
  return [scale[0] * unit, scale[1] * unit];
}

async function readTiff(bytes: Uint8Array, path: string): Promise<HeightsRead> {
  const { fromArrayBuffer } = installed('geotiff') as typeof Geotiff;
  const image = await (await fromArrayBuffer(bytes.slice().buffer)).getImage();
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  requireSize(path, columns, rows);
  // A block is unpacked whole, however little of it is in the picture.
  requireSize(path, Math.max(columns, image.getTileWidth()), Math.max(rows, image.getTileHeight()));
  if (image.getSamplesPerPixel() > 2 || image.fileDirectory.hasTag('ColorMap'))
    throw new AssetFault(path, `it is a picture in colour. ${EXPORT}`);
  const samples = await image.readRasters({ samples: [0], interleave: true });
  const band = (await image.getGDALMetadata(0)) ?? {};
  const unit = UNIT_METRES[image.getGeoKeys()?.VerticalUnitsGeoKey] ?? (/^f/i.test(`${band.UNITTYPE}`) ? 0.3048 : 1);
  const [scale, offset] = [unit * Number(band.SCALE ?? 1), unit * Number(band.OFFSET ?? 0)];
  const noData = Math.fround(image.getGDALNoData() ?? Number.NaN);
  const pixel = pixelMetresOf(image);
  const bits = image.getBitsPerSample();
  // With no place on the Earth it is only a grey picture, as from a paint program.
  const inMetres = pixel !== undefined || image.getSampleFormat() !== 1;
  const heights = new Float32Array(columns * rows);
  for (let at = 0; at < heights.length; at++) {
    const [column, row] = [at % columns, Math.floor(at / columns)];
    const from = (pixel && pixel[1] < 0 ? rows - 1 - row : row) * columns;
    const sample = samples[from + (pixel && pixel[0] < 0 ? columns - 1 - column : column)];
    const height = inMetres ? sample * scale + offset : sample / (2 ** bits - 1);
    const isLand = Math.fround(sample) !== noData && height > EARTH_METRES[0] && height < EARTH_METRES[1];
    heights[at] = isLand && sample !== -9999 ? height : Number.NaN;
  }
  const metres: Span | undefined = pixel && [Math.abs(pixel[0]) * columns, Math.abs(pixel[1]) * rows];
  return { columns, rows, heights, inMetres, metres, warnings: bits > 8 ? [] : [EIGHT_BITS] };
}

/** Goes by the content, not by the name. North is the first row. */
export async function readHeights(bytes: Uint8Array, path: string): Promise<HeightsRead> {
  const format = TIFF.test(String.fromCharCode(...bytes.subarray(0, 4))) ? 'TIFF' : formatOf(bytes);
  if (format !== 'TIFF' && format !== 'PNG')
    throw new AssetFault(path, `it is ${format ? `a ${format} picture` : 'not a PNG or a GeoTIFF'}. ${EXPORT}`);
  return (format === 'PNG' ? readPng : readTiff)(bytes, path).catch((error) => {
    if (error instanceof AssetFault) throw error;
    const packing =
      /compression/i.test(error?.message) && 'its compression cannot be read. Save it with Deflate or LZW.';
    throw new AssetFault(path, packing || `this ${format} is damaged or cut short. Save it again.`);
  });
}
