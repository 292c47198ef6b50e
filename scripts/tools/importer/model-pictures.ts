import type { Material, Texture } from '@gltf-transform/core';
import { bleed } from '../../core/math/mipmaps';
import { IMPORT_LIMITS } from './limits';
import { baseColourOf, coverageOf, settleBlending, texturesOf } from './model-materials';
import type { Gltf } from './open-gltf';
import { decodePicture, formatOf, loadSharp, measurePicture, type Picture, type Size } from './picture';

/** A picture this small may be a palette, whose squares a JPEG would smear. */
const PALETTE_TEXELS = 256 ** 2;

const bytesOf = (texture: Texture): Uint8Array => texture.getImage() ?? new Uint8Array();

function nameOf({ document }: Gltf, texture: Texture): string {
  return JSON.stringify(
    texture.getURI() || texture.getName() || `number ${document.getRoot().listTextures().indexOf(texture) + 1}`,
  );
}

const labelOf = (gltf: Gltf, texture: Texture): string => `the picture ${nameOf(gltf, texture)} of ${gltf.path}`;

export const decodeTexture = (gltf: Gltf, texture: Texture): Promise<Picture> =>
  decodePicture(bytesOf(texture), labelOf(gltf, texture));

/** The largest sizes that are within the limits. */
function reduced(sizes: Size[], side: number = IMPORT_LIMITS.modelPictureSide): Size[] {
  const within = sizes.map(({ width, height }) => ({ width: Math.min(width, side), height: Math.min(height, side) }));
  const texels = within.reduce((sum, { width, height }) => sum + width * height, 0);
  return texels <= IMPORT_LIMITS.modelTexels ? within : reduced(sizes, side / 2);
}

/** Alpha may be gloss, or nothing at all, so the colours are resized without regard to it. */
async function encode({ width, height, pixels }: Picture, size: Size, solid: boolean): Promise<[Uint8Array, string]> {
  const sharp = loadSharp();
  const whole = () => sharp(pixels, { raw: { width, height, channels: 4 } });
  const resized = { ...size, fit: 'fill' } as const;
  const rgb = await whole().removeAlpha().raw().toBuffer();
  const colour = sharp(rgb, { raw: { width, height, channels: 3 } }).resize(resized);
  if (solid && size.width * size.height > PALETTE_TEXELS)
    return [await colour.jpeg({ quality: 90, chromaSubsampling: '4:4:4' }).toBuffer(), 'image/jpeg'];
  const alpha = await whole().extractChannel('alpha').raw().toBuffer();
  const smaller = await sharp(alpha, { raw: { width, height, channels: 1 } })
    .resize(resized)
    .png()
    .toBuffer();
  const joined = sharp(await colour.raw().toBuffer(), { raw: { ...size, channels: 3 } }).joinChannel(smaller);
  return [await joined.png().toBuffer(), 'image/png'];
}

/**
 * Leaves a model only the pictures of these materials, each a PNG or a JPEG within the limits, and settles how the
 * materials blend. One picture is decoded at a time, since a large one takes 270 MB. Returns their texels.
 */
export async function fitPictures(gltf: Gltf, materials: readonly Material[], leftOut: string[]): Promise<number> {
  // A model can do without any picture but its colours.
  const doWithout = (texture: Texture) => (error: unknown) => {
    if (materials.some((material) => baseColourOf(material).texture === texture)) throw error;
    leftOut.push(`the picture ${nameOf(gltf, texture)}, which cannot be read`);
    texture.dispose();
  };
  const textures: Texture[] = [];
  const given: Size[] = [];
  for (const texture of new Set(materials.flatMap(texturesOf))) {
    const size = await measurePicture(bytesOf(texture), labelOf(gltf, texture)).catch(doWithout(texture));
    if (!size) continue;
    textures.push(texture);
    given.push(size);
  }
  const sizes = reduced(given);

  for (const [index, texture] of textures.entries()) {
    const [picture, size] = [await decodeTexture(gltf, texture).catch(doWithout(texture)), sizes[index]];
    if (!picture) continue;
    const coverage = coverageOf(picture);
    const wearers = materials.filter((material) => baseColourOf(material).texture === texture);
    for (const material of wearers) settleBlending(material, coverage);
    // Filtering would draw a rim of the clear pixels' colour round each leaf.
    const isCut = wearers.length > 0 && wearers.every((material) => material.getAlphaMode() === 'MASK');
    if (isCut) bleed(picture.pixels, picture.pixels);
    const format = formatOf(bytesOf(texture));
    const suits = !isCut && size.width === picture.width && size.height === picture.height;
    const [bytes, type] =
      suits && (format === 'PNG' || format === 'JPEG')
        ? [bytesOf(texture), `image/${format.toLowerCase()}`]
        : await encode(picture, size, coverage === 'solid');
    texture.setImage(bytes).setMimeType(type);
  }
  for (const material of materials) if (!baseColourOf(material).texture) settleBlending(material, 'solid');
  for (const texture of gltf.document.getRoot().listTextures()) {
    if (textures.includes(texture)) texture.setName('').setURI('');
    else texture.dispose();
  }
  return sizes.reduce((sum, { width, height }) => sum + width * height, 0);
}
