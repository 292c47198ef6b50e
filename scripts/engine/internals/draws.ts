import type { BoundingBox, CameraComponent, Layer, MeshInstance, Scene } from 'playcanvas';

/** What a layer draws, hidden or not, less what only casts a shadow. */
export function drawsIn(layer: Layer): readonly MeshInstance[] {
  return layer.meshInstances;
}

export function camerasOf(layer: Layer): readonly CameraComponent[] {
  return layer.cameras;
}

/** What any layer draws, once each. */
export function everyDraw({ layers }: Scene, castersToo = true): MeshInstance[] {
  const lists = layers.layerList.flatMap((layer) => [layer.meshInstances, castersToo ? layer.shadowCasters : []]);
  return [...new Set(lists.flat())];
}

/** The list that the camera is about to draw. From `postcull` on, what is taken out of it is not drawn. */
export function culledOpaqueDraws(layer: Layer, camera: CameraComponent): MeshInstance[] {
  return layer.getCulledInstances(camera.camera).opaque;
}

/** Says which of its layer's two lists a draw is in, whatever its material's blending. */
export function setSortedAsTransparent(instance: MeshInstance, transparent: boolean): void {
  instance.transparent = transparent;
}

/** Gives a draw a box of its own, round its node, in place of its mesh's. */
export function setBounds(instance: MeshInstance, box: BoundingBox): void {
  instance.setCustomAabb(box);
}

/** A batch of mirrored meshes is inside out, and the batcher marks its draw so. */
export function copyWinding(from: MeshInstance, to: MeshInstance): void {
  to.flipFacesFactor = from.flipFacesFactor;
}

export function copyParameters(from: MeshInstance, to: MeshInstance): void {
  for (const [name, { data }] of from.parameters) to.setParameter(name, data);
}
