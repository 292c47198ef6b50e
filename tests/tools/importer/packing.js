/** Packs models and pictures as exporters and optimisers do. */
import { NodeIO } from '@gltf-transform/core';
import { ALL_EXTENSIONS } from '@gltf-transform/extensions';
import draco from 'draco3dgltf';
import { MeshoptEncoder } from 'meshoptimizer';
import sharp from 'sharp';
import { loadBasis } from '../../../scripts/tools/importer/ktx2';

export const io = new NodeIO().registerExtensions(ALL_EXTENSIONS);

/** An extension of a model, by its name in the format. */
export const extension = ({ document }, name) =>
  document.createExtension(ALL_EXTENSIONS.find(({ EXTENSION_NAME }) => EXTENSION_NAME === name));

export const glbOf = ({ document }) => io.writeBinary(document);

export async function withDraco(model) {
  io.registerDependencies({ 'draco3d.encoder': await draco.createEncoderModule() });
  extension(model, 'KHR_draco_mesh_compression').setRequired(true);
  return model;
}

export async function withMeshopt(model) {
  await MeshoptEncoder.ready;
  io.registerDependencies({ 'meshopt.encoder': MeshoptEncoder });
  extension(model, 'EXT_meshopt_compression').setRequired(true);
  return model;
}

async function withPictures(model, name, type, convert) {
  extension(model, name).setRequired(true);
  for (const texture of model.document.getRoot().listTextures())
    texture.setImage(await convert(texture.getImage())).setMimeType(type);
  return model;
}

export const withWebp = (model) =>
  withPictures(model, 'EXT_texture_webp', 'image/webp', (png) => sharp(png).webp({ lossless: true }).toBuffer());

let basis;

export const withKtx2 = (model, uastc) =>
  withPictures(model, 'KHR_texture_basisu', 'image/ktx2', async (png) => {
    basis ??= await loadBasis('encoder');
    const { data, info } = await sharp(png).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
    const encoder = new basis.BasisEncoder();
    encoder.setCreateKTX2File(true);
    encoder.setUASTC(uastc);
    encoder.setKTX2UASTCSupercompression(uastc);
    encoder.setQualityLevel(255);
    encoder.setSliceSourceImage(0, data, info.width, info.height, 0);
    const file = new Uint8Array(data.length + 4096);
    const length = encoder.encode(file);
    encoder.delete();
    return file.slice(0, length);
  });
