import type { Material, Texture, TextureInfo } from '@gltf-transform/core';
import type { PBRSpecularGlossiness, Transform, Transmission } from '@gltf-transform/extensions';
import type { Vector } from '../../core/math/vector';
import type { Picture } from './picture';

/** What has no material. */
const GREY: Vector = [0.6, 0.6, 0.6];
/** From this roughness up, metal looks like paint. Such metal is nearly always the format's default, left alone. */
const DULL = 0.7;
/** From this one up, a plain colour has no highlight to speak of. */
const MATT = 0.4;
/** What clear glass hides of the view. */
const GLASS_OPACITY = 0.25;
const [NEAREST, TRILINEAR] = [9728, 9987] as const;

const specularGlossiness = (material: Material): PBRSpecularGlossiness | null =>
  material.getExtension('KHR_materials_pbrSpecularGlossiness');

export interface BaseColour {
  /** Linear light. */
  factor: Vector;
  alpha: number;
  texture: Texture | null;
  info: TextureInfo | null;
}

/** The format has two ways to give it. */
export function baseColourOf(material: Material | null): BaseColour {
  if (!material) return { factor: GREY, alpha: 1, texture: null, info: null };
  const older = specularGlossiness(material);
  const [r, g, b, alpha] = older?.getDiffuseFactor() ?? material.getBaseColorFactor();
  return older
    ? { factor: [r, g, b], alpha, texture: older.getDiffuseTexture(), info: older.getDiffuseTextureInfo() }
    : { factor: [r, g, b], alpha, texture: material.getBaseColorTexture(), info: material.getBaseColorTextureInfo() };
}

export function setBaseColour(material: Material, [r, g, b]: Vector, alpha: number): void {
  material.setBaseColorFactor([r, g, b, alpha]);
  specularGlossiness(material)?.setDiffuseFactor([r, g, b, alpha]);
}

/** What a material holds, and what its extensions do, of one kind. */
function held<Kind>(material: Material, propertyType: string): Kind[] {
  const holders = [material, ...material.listExtensions()];
  const all = holders.flatMap((holder) => material.getGraph().listChildren(holder));
  return all.filter((one) => one.propertyType === propertyType) as Kind[];
}

export const texturesOf = (material: Material): Texture[] => held(material, 'Texture');

export const transformOf = (info: TextureInfo | null): Transform | null | undefined =>
  info?.getExtension('KHR_texture_transform');

export const uvSetOf = (info: TextureInfo | null): number =>
  transformOf(info)?.getTexCoord() ?? info?.getTexCoord() ?? 0;

export const countUvSets = (material: Material): number =>
  texturesOf(material).length > 0 ? 1 + Math.max(...held<TextureInfo>(material, 'TextureInfo').map(uvSetOf)) : 0;

export const shines = (material: Material): boolean =>
  Math.max(...material.getEmissiveFactor()) > 0 || material.getExtension('KHR_materials_unlit') !== null;

/** It has no picture, and is opaque and lit. */
export const isBare = (material: Material): boolean =>
  texturesOf(material).length === 0 && material.getAlphaMode() === 'OPAQUE' && !shines(material);

/** It is a colour and no more, so it can share a draw with the scene's shapes. */
export function isPlain(material: Material | null): boolean {
  if (!material) return true;
  const older = specularGlossiness(material);
  const roughness = older ? 1 - older.getGlossinessFactor() : material.getRoughnessFactor();
  const metal = older ? Math.max(...older.getSpecularFactor()) : material.getMetallicFactor();
  return isBare(material) && roughness >= (metal < 0.5 ? MATT : DULL);
}

/** Puts a material in terms that the engine draws well in a headset. */
export function simplify(material: Material): void {
  if (!material.getMetallicRoughnessTexture() && material.getRoughnessFactor() >= DULL) material.setMetallicFactor(0);
  for (const info of held<TextureInfo>(material, 'TextureInfo')) {
    // The engine does not look for the set in the transform.
    info.setTexCoord(uvSetOf(info));
    // Any other filter shimmers. A palette or pixel art is left as sharp as it was meant.
    if (info.getMagFilter() !== NEAREST) info.setMinFilter(TRILINEAR);
  }

  // True refraction needs a copy of the frame for each eye.
  const transmission = material.getExtension<Transmission>('KHR_materials_transmission');
  const clearness = transmission?.getTransmissionFactor() ?? 0;
  material.setExtension('KHR_materials_transmission', null);
  if (clearness === 0) return;
  const { factor, alpha } = baseColourOf(material);
  setBaseColour(material.setAlphaMode('BLEND'), factor, alpha * (1 - clearness * (1 - GLASS_OPACITY)));
}

export type Coverage = 'solid' | 'cut' | 'soft';

/** Whether a picture is all solid, is shapes with clear space round them, or lets things show through it. */
export function coverageOf({ width, pixels }: Picture): Coverage {
  let [solid, veiled] = [0, 0];
  for (let at = 3; at < pixels.length; at += 4) {
    const alpha = pixels[at];
    // Alpha changes fast across the rim of a leaf, and slowly across glass or smoke.
    const change = (step: number): number => Math.abs((pixels[at + step] ?? alpha) - alpha);
    if (alpha > 230) solid++;
    else if (alpha > 25 && change(4) + change(4 * width) < 12) veiled++;
  }
  if (4 * solid === pixels.length) return 'solid';
  return veiled < 0.02 * solid ? 'cut' : 'soft';
}

/** Exporters mark leaves, and much that is solid, as blended. Left so, they would overlap wrongly and cast no shadow. */
export function settleBlending(material: Material, coverage: Coverage): void {
  if (material.getAlphaMode() !== 'BLEND' || baseColourOf(material).alpha < 1 || coverage === 'soft') return;
  material.setAlphaMode(coverage === 'cut' ? 'MASK' : 'OPAQUE').setAlphaCutoff(0.5);
}
