import type { PlantAsset } from '../../core/assets';
import { coverage } from '../../core/math/mipmaps';
import { lerp } from '../../core/math/scalar';
import { add, direction, normalise, scale, UP, type Vector } from '../../core/math/vector';
import { SURFACE_SIZE } from '../../features/vegetation/sim';
import type { AssetFile } from './asset-names';
import { AssetFault, IMPORT_LIMITS, type ReadFile } from './limits';
import { decodePicture, mergeOpacity, type Picture, resample, solidRegion } from './picture';
import { type Draft, shareTriangles } from './plant-level';
import { createSurface, leafColour, paste, sampleColours } from './plant-surfaces';
import { groupBy } from './support';

/** Clear texels round each sprite, so that its smaller mip levels take nothing from a neighbour. */
const MARGIN = 8;
/** More variants than this go four to a layer, however large they are. */
const WHOLE_LAYERS = 4;
const CARDS = { lod0: { count: 3, rows: 5 }, lod1: { count: 2, rows: 2 } };

interface Sprite {
  /** Trimmed, and stretched to fill its cell of the atlas. */
  picture: Picture;
  widthOverHeight: number;
  surface: number;
  left: number;
  top: number;
}

async function readSprite(files: AssetFile[], read: ReadFile): Promise<Picture> {
  const decode = async ({ path }: AssetFile): Promise<Picture> => decodePicture(await read(path), path);
  const [file] = files;
  const map = files.find(({ type }) => type === 'opacity');
  const picture = map ? mergeOpacity(await decode(file), await decode(map)) : await decode(file);
  const solid = coverage(picture.pixels);
  if (solid === 0) throw new AssetFault((map ?? file).path, 'nothing in it is solid, so there is nothing to draw.');
  if (solid < 1) return picture;
  const advice = `Clear its background, or put a white-on-black ${file.path.replace(/\.\w+$/, '_opacity.png')} beside it.`;
  throw new AssetFault(
    (map ?? file).path,
    `nothing in it is clear, so it would be a rectangle.${map ? '' : ` ${advice}`}`,
  );
}

/** Where the stem is across the picture, from 0 to 1: in the middle of its lowest solid part. */
function stemOf(picture: Picture): number {
  const foot = solidRegion(picture, Math.floor(picture.height * 0.96));
  return foot ? (foot.left + foot.width / 2) / picture.width : 0.5;
}

/** Upright cards that cross at the stem, each cut close to the outline to save overdraw. */
function crossCards(sprite: Sprite, { count, rows }: { count: number; rows: number }): Draft {
  const { picture, widthOverHeight, surface, left, top } = sprite;
  const stem = stemOf(picture);
  const band = picture.height / (rows - 1);
  const acrossRows = Array.from({ length: rows }, (_, row) => {
    const y = picture.height - row * band;
    const solid = solidRegion(picture, Math.floor(y - band), Math.ceil(y + band));
    if (!solid) return [stem, stem, stem];
    const [from, to] = [solid.left - 1, solid.left + solid.width + 1].map((x) => x / picture.width);
    return [Math.min(stem, from), stem, Math.max(stem, to)];
  });

  const draft: Draft = { vertices: [], indices: [] };
  for (let card = 0; card < count; card++) {
    const side = direction((2 * Math.PI * card) / (count === 2 ? 4 : count), 0);
    for (const [row, acrossRow] of acrossRows.entries()) {
      const height = row / (rows - 1);
      for (const [column, across] of acrossRow.entries()) {
        const out = Math.abs(across - stem) / Math.max(stem, 1 - stem);
        const at = draft.vertices.length;
        draft.vertices.push({
          position: add(scale(side, (across - stem) * widthOverHeight), UP, height),
          // Lit as a dome rather than as flat cards, which would flash as the sun crossed them.
          normal: normalise(add(UP, side, 0.5 * out * (column - 1))),
          u: (left + across * picture.width) / SURFACE_SIZE,
          v: (top + (1 - height) * picture.height) / SURFACE_SIZE,
          openness: lerp(0.6, 1, Math.max(height, 0.8 * out)),
          flex: out * height,
          // The shader also shades a leaf by its turn, and leaves those half-way through a thirteenth alone.
          turn: (4 * card + 0.5) / 13,
          surface,
          colour: [1, 1, 1],
          tint: 1,
          leafiness: 1,
        });
        if (row > 0 && column > 0) draft.indices.push(at - 4, at - 3, at, at - 4, at, at - 1);
      }
    }
  }
  return draft;
}

/** A plant of crossed cards, with a variant for each picture. */
export async function importSpritePlant(files: AssetFile[], read: ReadFile): Promise<PlantAsset> {
  const variants = groupBy(files, ({ variant }) => variant);
  if (variants.length > IMPORT_LIMITS.variants) {
    const cause = `it is variant ${IMPORT_LIMITS.variants + 1} of ${variants.length}, and the limit is ${IMPORT_LIMITS.variants}.`;
    throw new AssetFault(variants[IMPORT_LIMITS.variants][0].path, cause);
  }
  const trimmed: { picture: Picture; width: number; height: number }[] = [];
  for (const variant of variants) {
    const whole = await readSprite(variant, read);
    const region = solidRegion(whole) ?? { ...whole, left: 0, top: 0 };
    const side = SURFACE_SIZE - 2 * MARGIN;
    trimmed.push({ ...region, picture: resample(whole, side, side, region) });
  }

  const small = trimmed.every(({ width, height }) => Math.max(width, height) <= SURFACE_SIZE / 2);
  const across = trimmed.length > WHOLE_LAYERS || (small && trimmed.length > 1) ? 2 : 1;
  const cell = SURFACE_SIZE / across;
  const sprites = trimmed.map(
    ({ picture, width, height }, index): Sprite => ({
      picture: resample(picture, cell - 2 * MARGIN, cell - 2 * MARGIN),
      widthOverHeight: width / height,
      surface: Math.floor(index / across ** 2),
      left: (index % across) * cell + MARGIN,
      top: (Math.floor(index / across) % across) * cell + MARGIN,
    }),
  );
  const { linear, srgb } = leafColour(sprites.flatMap(({ picture }) => sampleColours(picture)));
  const gain: Vector = [1 / linear[0], 1 / linear[1], 1 / linear[2]];
  const surfaces = Array.from({ length: Math.ceil(sprites.length / across ** 2) }, createSurface);
  for (const { picture, surface, left, top } of sprites) paste(surfaces[surface], picture, gain, left, top);

  const reachOf = ({ picture, widthOverHeight }: Sprite): number =>
    widthOverHeight * (0.5 + Math.abs(stemOf(picture) - 0.5));
  return {
    crown: Math.max(...sprites.map(reachOf)),
    trunk: 0.02,
    colour: srgb,
    lod0: shareTriangles(sprites.map((sprite) => crossCards(sprite, CARDS.lod0))),
    lod1: shareTriangles(sprites.map((sprite) => crossCards(sprite, CARDS.lod1))),
    surfaces,
  };
}
