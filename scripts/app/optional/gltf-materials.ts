import { SHADERLANGUAGE_GLSL, type StandardMaterial } from 'playcanvas';
import { shaderSource } from '../../engine/material';

/** From this roughness up, what is not metal has no highlight that is worth its cost. */
const MATT = 0.7;
/** Keeps a floor or a wall sharp when it is seen at a slant. */
const ANISOTROPY = 4;
/** It comes last in the shader, since derivatives are undefined after it. */
const DISCARD = 'if (dAlpha < 0.25) discard;';

/** Suits a material from the engine's glTF loader to a headset. */
export function tuneGltfMaterial(material: StandardMaterial): void {
  const { useLighting, useMetalness, metalness, glossMap, gloss, clearCoat, useSheen } = material;
  // The loader keeps roughness in `gloss`.
  const isMatt = useMetalness && metalness === 0 && !glossMap && gloss >= MATT && clearCoat === 0 && !useSheen;
  if (isMatt || !useLighting) {
    material.useMetalness = false;
    material.specular.set(0, 0, 0);
  }
  // The loader leaves an unlit material white, which the sky would light.
  if (!useLighting) material.diffuse.set(0, 0, 0);
  material.specularVertexColor = false;
  // Glass shows its highlights in full.
  material.opacityFadesSpecular = false;
  for (const map of [material.diffuseMap, material.emissiveMap]) if (map) map.anisotropy = ANISOTROPY;
  if (material.alphaTest > 0) {
    const chunks = material.getShaderChunks(SHADERLANGUAGE_GLSL);
    chunks.set('alphaTestPS', shaderSource('model-cutout.glsl'));
    chunks.set('litUserMainEndPS', DISCARD);
    material.alphaToCoverage = true;
  }
  material.update();
}
