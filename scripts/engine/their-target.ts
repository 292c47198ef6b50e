import { BLEND_PREMULTIPLIED, type ShaderMaterial } from 'playcanvas';

/** Readies one of our materials for whatever someone else's camera draws to. */
export function fitToTheirTarget(material: ShaderMaterial): void {
  // Their canvas may have an alpha channel, and the page would show through the edges of leaves.
  if (material.alphaToCoverage) material.alphaWrite = false;
  const description = material.shaderDesc;
  if (!description?.fragmentGLSL?.includes('void main(')) return;
  const renamed = description.fragmentGLSL.replaceAll('void main(', 'void writeForScreen(');
  material.shaderDesc = { ...description, fragmentGLSL: `${renamed}\n#include "their-target"\n` };
  material.setDefine('PREMULTIPLIED', material.blendType === BLEND_PREMULTIPLIED);
}
