import type { ModelAsset, ModelPart } from '../../core/assets';
import { cutoutMips } from '../../core/math/mipmaps';
import { saturate } from '../../core/math/scalar';
import type { AssetFile } from './asset-names';
import { AssetFault, IMPORT_LIMITS, type ReadFile } from './limits';
import { resample } from './picture';
import { levelOf, type Paint, type Part, readModel } from './read-model';
import { encodeSrgb, groupBy } from './support';

function pictureOf({ picture, cutout }: Paint): ModelPart['picture'] {
  if (!picture) return undefined;
  const side = (pixels: number): number => Math.min(IMPORT_LIMITS.modelPictureSide, 2 ** Math.ceil(Math.log2(pixels)));
  const { width, height, pixels } = resample(picture, side(picture.width), side(picture.height));
  return { width, height, cutout, mips: cutout ? cutoutMips(width, height, pixels)[0] : [pixels] };
}

function joinParts(parts: Part[]): ModelPart {
  const corners = parts.flatMap((part) => part.corners);
  const colours = parts.flatMap(({ corners, paint: { factor, glow } }) =>
    corners.flatMap(({ colour }) => [...colour.map((part, channel) => encodeSrgb(part * factor[channel])), 1 - glow]),
  );
  let first = 0;
  const indices = parts.flatMap((part) => {
    first += part.corners.length;
    return part.indices.map((index) => first - part.corners.length + index);
  });
  return {
    positions: Float32Array.from(corners.flatMap(({ position }) => position)),
    normals: Float32Array.from(corners.flatMap(({ normal }) => normal)),
    uvs: Float32Array.from(corners.flatMap(({ u, v }) => [u, v])),
    colours: Uint8Array.from(colours, (share) => Math.round(255 * saturate(share))),
    indices: Uint32Array.from(indices),
    picture: pictureOf(parts[0].paint),
  };
}

/** A model to place as its author left it: its finest detail, with one part for each picture. */
export async function importPlacedModel(files: AssetFile[], read: ReadFile): Promise<ModelAsset> {
  // The plain name comes first, so that "hut" is hut.glb even beside hut_2.glb.
  const [{ path }] = files.toSorted((a, b) => a.variant.length - b.variant.length || a.level - b.level);
  const all = await readModel(path, read);
  const inScene = all.filter(({ scene }) => scene === all[0].scene);
  const finest = Math.min(...new Set(inScene.flatMap((part) => levelOf(part) ?? [])));
  const parts = inScene.filter((part) => (levelOf(part) ?? finest) === finest);
  const groups = groupBy(parts, ({ paint }) => paint.picture);
  const pictures = groups.filter(([{ paint }]) => paint.picture).length;
  if (pictures > IMPORT_LIMITS.modelPictures) {
    const cause = `it has ${pictures} materials with pictures, and each costs a draw.`;
    throw new AssetFault(path, `${cause} The limit is ${IMPORT_LIMITS.modelPictures}: bake them into fewer.`);
  }
  return { parts: groups.map(joinParts) };
}
