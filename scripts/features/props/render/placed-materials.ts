import {
  type ContainerResource,
  type Material,
  SEMANTIC_ATTR12,
  SEMANTIC_COLOR,
  SEMANTIC_NORMAL,
  SEMANTIC_POSITION,
} from 'playcanvas';
import type { ModelAsset, ModelPart } from '../../../core/assets';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial } from '../../../engine/material';
import { takesFinish, type Variant } from './variant';

const ATTRIBUTES = {
  vertex_position: SEMANTIC_POSITION,
  vertex_normal: SEMANTIC_NORMAL,
  aColour: SEMANTIC_COLOR,
  aSurface: SEMANTIC_ATTR12,
};

/** Shapes, and the parts of models that are only a colour, share a material of ours. Other parts have the engine's. */
export class PlacedMaterials {
  private readonly plain: Material[] = [];

  constructor(private readonly graphics: Graphics) {}

  for(part: ModelPart, variant: Variant, model?: ModelAsset): Material {
    const { material, oneSided } = part;
    if (material && model?.materials && !takesFinish(part, variant)) {
      const container = this.graphics.app.assets.find(model.materials.name)?.resource as ContainerResource;
      return container.materials[material.index].resource as Material;
    }
    const sides = oneSided ? 1 : 2;
    this.plain[sides] ??= createMaterial({ shader: 'placed', attributes: ATTRIBUTES, twoSided: !oneSided });
    return this.plain[sides];
  }
}
