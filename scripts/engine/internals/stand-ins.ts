// The engine draws a particle, a bone or a letter where its entity is. These part the two, for the floating origin.
import {
  type ElementComponent,
  type Entity,
  type GraphicsDevice,
  type GraphNode,
  type Mat4,
  type MeshInstance,
  type ParticleSystemComponent,
  SHADERLANGUAGE_GLSL,
  ShaderChunks,
  type Vec3,
} from 'playcanvas';

const SHIFT = 'uParticleShift';

/** Puts a node with no parent at a place, turned, scaled, sheared and mirrored as `source` is. */
export function poseLike(node: GraphNode, source: GraphNode, x: number, y: number, z: number): void {
  node.setLocalScale(source.getLocalScale());
  node.setLocalPosition(x, y, z);
  const [{ data }, wanted] = [node.getWorldTransform() as Mat4, source.getWorldTransform().data];
  for (let lane = 0; lane < 12; lane++) data[lane] = wanted[lane];
}

/** The nodes that a skinned mesh reads its pose from. They may be replaced. */
export function bonesOf(instance: MeshInstance): GraphNode[] | undefined {
  return instance.skinInstance?.bones;
}

/** Lets `shiftParticles` work. The particle system must have been made. */
export function allowParticleShift(device: GraphicsDevice): void {
  const chunks = ShaderChunks.get(device, SHADERLANGUAGE_GLSL);
  const prefix = (name: string, code: string): void => void chunks.set(name, `${code}\n${chunks.get(name)}`);
  for (const name of ['particleVS', 'particle_cpuVS']) prefix(name, `uniform vec3 ${SHIFT};`);
  for (const name of ['particle_endVS', 'particle_cpu_endVS']) prefix(name, `particlePos += ${SHIFT};`);
  device.scope.resolve(SHIFT).setValue(new Float32Array(3));
}

/** Starts particles afresh, sent out from `node` in place of their entity. */
export function emitFrom(component: ParticleSystemComponent, node: GraphNode): void {
  if (!component.emitter) return;
  (component.emitter as unknown as { node: GraphNode }).node = node;
  (component as unknown as { rebuild(): void }).rebuild();
}

/** Draws particles this far from where they are simulated. Their bounds do not follow, so they are then not culled. */
export function shiftParticles({ emitter }: ParticleSystemComponent, shift: Float32Array): void {
  if (!emitter?.meshInstance) return;
  emitter.material?.setParameter(SHIFT, shift);
  emitter.meshInstance.cull = shift[0] === 0 && shift[2] === 0;
}

/** What an element draws. The engine replaces them when its text changes. */
export function drawsOf(element: ElementComponent): readonly MeshInstance[] | undefined {
  return (element as unknown as { _addedModels: { meshInstances: MeshInstance[] }[] })._addedModels[0]?.meshInstances;
}

/** Where an element's entity is from the middle of its screen, in the screen's units. */
export function writePlaceOnScreen(element: ElementComponent, out: Vec3): Vec3 {
  // This brings its layout up to date.
  element.entity.getWorldTransform();
  (element as unknown as { _modelTransform: Mat4 })._modelTransform.getTranslation(out);
  return ((element.screen as Entity).screen as unknown as { _screenMatrix: Mat4 })._screenMatrix.transformPoint(
    out,
    out,
  );
}
