import type { PlantAsset } from '../../core/assets';
import { clamp, length2, lerp, saturate } from '../../core/math/scalar';
import { add, blend, dot, magnitude, normalise, scale, subtract, UP, type Vector } from '../../core/math/vector';
import { SURFACE_SIZE } from '../../features/vegetation/sim';
import type { AssetFile } from './asset-names';
import { AssetFault, type ReadFile } from './limits';
import type { Picture } from './picture';
import { type Draft, type DraftVertex, shareTriangles } from './plant-level';
import { BRIGHTEST_TONE, createSurface, leafColour, paste, sampleColours } from './plant-surfaces';
import { type PlantPart, type Role, readVariants } from './plant-variants';
import type { Corner } from './read-model';
import { countTriangles, piecesOf } from './reduce';
import { boundsOf, encodeSrgb, goldenShare, percentile } from './support';

/** How far each part sways at the edge of the crown, and how much it flutters and lets light through. */
const ROLES: Record<Role, { flex: number; leafiness: number }> = {
  trunk: { flex: 0, leafiness: 0 },
  branch: { flex: 0.6, leafiness: 0 },
  leaf: { flex: 1, leafiness: 1 },
  flower: { flex: 0.8, leafiness: 0.8 },
};
/** Paints with no picture share a layer, as squares of this side. */
const SWATCH = 32;
const SWATCHES_ACROSS = SURFACE_SIZE / SWATCH;
const WHITE_SWATCH: Picture = { width: SWATCH, height: SWATCH, pixels: new Uint8Array(4 * SWATCH ** 2).fill(255) };
/** The packed coordinates reach this many repeats of a picture. */
const MOST_REPEATS = 31.99;
const MOST_TRIANGLES = 16_000;

type Dress = (corner: Corner, shift: number[]) => Pick<DraftVertex, 'u' | 'v' | 'surface' | 'colour' | 'tint'>;

const times = (a: Vector, b: Vector): Vector => [a[0] * b[0], a[1] * b[1], a[2] * b[2]];

/** Leaves take the plant's colour, unless theirs is in their vertices. */
const isTinted = ({ role, paint, corners }: PlantPart): boolean =>
  role === 'leaf' && (paint.picture !== undefined || corners.every(({ colour }) => Math.min(...colour) > 0.99));

/** Gives each paint its place in the layers as it is first asked for. */
function wardrobe(leaves: Vector, surfaces: Uint8Array[]): (part: PlantPart) => Dress {
  const places = new Map<string, { surface: number; swatch?: number[] }>();
  const known = new Map<Picture, number>();
  let swatchSurface = 0;
  let swatches = 0;
  const placeFor = (picture: Picture | undefined, gain: Vector): { surface: number; swatch?: number[] } => {
    if (picture) {
      const surface = surfaces.push(createSurface()) - 1;
      paste(surfaces[surface], picture, gain);
      return { surface };
    }
    const cell = swatches++ % SWATCHES_ACROSS ** 2;
    if (cell === 0) swatchSurface = surfaces.push(createSurface().fill(255)) - 1;
    const [left, top] = [(cell % SWATCHES_ACROSS) * SWATCH, Math.floor(cell / SWATCHES_ACROSS) * SWATCH];
    paste(surfaces[swatchSurface], WHITE_SWATCH, gain, left, top);
    return { surface: swatchSurface, swatch: [left, top].map((texel) => (texel + SWATCH / 2) / SURFACE_SIZE) };
  };

  return (part) => {
    const { picture, factor } = part.paint;
    const tinted = isTinted(part);
    const evenGain = picture ? BRIGHTEST_TONE : 1;
    const gain = tinted ? times(factor, [1 / leaves[0], 1 / leaves[1], 1 / leaves[2]]) : scale([1, 1, 1], evenGain);
    // Variants in separate files each bring their own copy of a picture.
    if (picture && !known.has(picture)) {
      const twin = [...known].find(([{ pixels }]) => Buffer.compare(pixels, picture.pixels) === 0);
      known.set(picture, twin?.[1] ?? known.size);
    }
    const key = [picture && known.get(picture), gain].join();
    const { surface, swatch } = places.get(key) ?? placeFor(picture, gain);
    places.set(key, { surface, swatch });
    return (corner, shift) => {
      const [u, v] = swatch ?? [corner.u - shift[0], corner.v - shift[1]].map((at) => Math.min(at, MOST_REPEATS));
      // On a plant with pictures, vertex colours are nearly always weights for another engine's wind.
      const [r, g, b] = scale(picture ? factor : times(factor, corner.colour), 1 / evenGain).map(encodeSrgb);
      return { u, v, surface, colour: [r, g, b], tint: Number(tinted) };
    };
  };
}

const radiusOf = ([x, , z]: Vector): number => length2(x, z);
const positionsOf = (parts: PlantPart[]): Vector[] =>
  parts.flatMap(({ corners, indices }) => indices.map((index) => corners[index].position));

/** Shades a plant as the grown ones are: its crown as one soft mass that is darker within. */
function draftOf(parts: PlantPart[], crown: number, dressFor: (part: PlantPart) => Dress): Draft {
  const leaves = positionsOf(parts.filter(({ role }) => ROLES[role].leafiness > 0));
  const { low, high } = boundsOf(leaves.length > 0 ? leaves : positionsOf(parts));
  const heart = blend(low, high, 0.5);
  const [wide, tall, deep] = subtract(high, heart).map((half) => Math.max(half, 0.05));
  const draft: Draft = { vertices: [], indices: [] };
  let pieces = 0;

  for (const part of parts) {
    const { flex, leafiness } = ROLES[part.role];
    const dress = dressFor(part);
    for (const piece of piecesOf(part)) {
      const turn = leafiness > 0 ? goldenShare(pieces++) : 0;
      const shift = boundsOf(piece.map((at) => [part.corners[at].u, part.corners[at].v, 0])).low.map(Math.floor);
      const numbers = new Map([...new Set(piece)].map((index, order) => [index, draft.vertices.length + order]));
      for (const index of numbers.keys()) {
        const corner = part.corners[index];
        const { position } = corner;
        const out = times(subtract(position, heart), [1 / wide, 1 / tall, 1 / deep]);
        const outward = normalise(add(out, UP, 0.6));
        const facing = scale(corner.normal, part.paint.cutout && dot(corner.normal, outward) < 0 ? -1 : 1);
        const openness = lerp(0.45, 1, saturate(0.75 * Math.min(1, magnitude(out)) + 0.3 * Math.max(out[1], -0.3)));
        draft.vertices.push({
          position,
          normal: leafiness > 0 ? normalise(blend(facing, outward, part.paint.cutout ? 0.75 : 0.35)) : corner.normal,
          openness: leaves.length > 0 ? Math.max(openness, leafiness > 0 ? 0 : 0.72) : 1,
          flex: flex * saturate(radiusOf(position) / crown) * saturate(4 * position[1]),
          turn,
          leafiness,
          ...dress(corner, shift),
        });
      }
      for (const index of piece) draft.indices.push(numbers.get(index) as number);
    }
  }
  return draft;
}

/** The radius of the wood a little above the roots. */
function trunkOf(parts: PlantPart[]): number {
  const wood = positionsOf(parts.filter(({ role }) => ROLES[role].leafiness === 0));
  const radii = wood.filter(([, y]) => y < 0.2).map(radiusOf);
  return radii.length > 0 ? clamp(percentile(radii, 0.3), 0.005, 0.2) : 0.02;
}

/** A plant from glTF or GLB files. All its parts become one mesh for each detail, so they cost one draw. */
export async function importModelPlant(files: AssetFile[], read: ReadFile): Promise<PlantAsset> {
  const { variants, ...facts } = await readVariants(files, read);
  if (variants.some(({ lod0 }) => countTriangles(lod0) > MOST_TRIANGLES))
    throw new AssetFault(
      files[0].path,
      `it cannot be reduced to ${MOST_TRIANGLES} triangles. Simplify it, or add a LOD1.`,
    );
  const lod0 = variants.flatMap((variant) => variant.lod0);
  const paints = new Set(lod0.filter(isTinted).map(({ paint }) => paint));
  const { linear, srgb } = leafColour(
    [...paints].flatMap(({ picture, factor }) => sampleColours(picture ?? WHITE_SWATCH, factor)),
  );
  const crown = Math.max(0.05, percentile(positionsOf(lod0).map(radiusOf), 0.99));
  const surfaces: Uint8Array[] = [];
  const dressFor = wardrobe(linear, surfaces);
  const level = (shapes: PlantPart[][]): PlantAsset['lod0'] =>
    shareTriangles(shapes.map((parts) => draftOf(parts, crown, dressFor)));
  return {
    ...facts,
    crown,
    trunk: trunkOf(lod0),
    colour: srgb,
    lod0: level(variants.map((variant) => variant.lod0)),
    lod1: variants.some(({ lod1 }) => lod1) ? level(variants.map((one) => one.lod1 ?? one.lod0)) : undefined,
    surfaces,
  };
}
