import {
  GraphNode,
  type Material,
  MeshInstance,
  Quat,
  SEMANTIC_ATTR12,
  SEMANTIC_ATTR13,
  TYPE_UINT8,
  Vec3,
} from 'playcanvas';
import { RADIANS_PER_DEGREE } from '../../../core/math/scalar';
import { normalise, type Point, point, subtract } from '../../../core/math/vector';
import type { Graphics } from '../../../engine/graphics';
import { RENDER_QUEUE } from '../../../engine/material';
import type { FoxBody } from '../sim/fox-body';
import { BONES, REST_JOINTS } from '../sim/fox-skeleton';
import { fox } from '../sim/models/fox';
import { createAnimalMaterial, startAnimalMesh } from './animal-mesh';
import { ContactShadow } from './contact-shadow';

const GRAIN_TILES_PER_METRE = 3;
/** From the middle of the patch to its rim, at life size. */
const PATCH_METRES = { along: 0.62, across: 0.34 };
const SLOPE_METRES = 0.3;
const REST_DIRECTIONS = BONES.map(
  ({ from, to }) => new Vec3(...normalise(subtract(REST_JOINTS[to], REST_JOINTS[from]))),
);

const direction = new Vec3();
const rotation = new Quat();
const joint = new Vec3();

/**
 * The fox as one skinned mesh. On a screen it casts a true shadow. A headset cannot afford to redraw
 * the shadow map for that, and gets a soft patch.
 */
export class FoxModel {
  private readonly root = new GraphNode('fox');
  /** `uBones`. The engine's skinning would need a node for each bone, and a texture upload in each frame. */
  private readonly bones = new Float32Array(8 * BONES.length);
  private readonly material: Material = createAnimalMaterial({
    attributes: { aBones: SEMANTIC_ATTR12, aBoneWeights: SEMANTIC_ATTR13 },
    defines: { BONE_ROWS: String(2 * BONES.length) },
  });
  private readonly instance: MeshInstance;
  private readonly patch: ContactShadow;
  private readonly slope = point();
  private readonly footprint = [0, 0];

  constructor(private readonly graphics: Graphics) {
    const { device, layer, app } = graphics;
    const shape = fox();
    const mesh = startAnimalMesh(device, shape);
    mesh.setVertexStream(SEMANTIC_ATTR12, shape.boneIndices, 4, undefined, TYPE_UINT8);
    mesh.setVertexStream(SEMANTIC_ATTR13, shape.boneWeights, 4);
    mesh.update();
    this.material.setParameter('uBones[0]', this.bones);
    app.root.addChild(this.root);
    this.instance = new MeshInstance(mesh, this.material, this.root);
    this.instance.cull = false;
    this.instance.castShadows = true;
    this.instance.drawOrder = RENDER_QUEUE.opaque;
    this.instance.setParameter('uCoat', Float32Array.of(0, 0, 0, GRAIN_TILES_PER_METRE));
    layer.addMeshInstances([this.instance]);
    this.patch = new ContactShadow(graphics, false);
  }

  get castsShadow(): boolean {
    return this.instance.castShadows;
  }

  set visible(visible: boolean) {
    this.instance.visible = visible;
    this.patch.visible = false;
    this.graphics.casterRevision++;
  }

  pose(body: FoxBody, joints: readonly Point[]): void {
    const { position, heading, scale: size } = body;
    this.shade(body);
    const { origin } = this.graphics.stage.view;
    this.root.setLocalPosition(position.x - origin.x, position.y, position.z - origin.z);
    this.root.setLocalEulerAngles(0, -heading / RADIANS_PER_DEGREE, 0);
    this.root.setLocalScale(size, size, size);
    for (let index = 0; index < BONES.length; index++) this.poseBone(index, joints);
  }

  destroy(): void {
    this.graphics.layer.removeMeshInstances([this.instance]);
    this.graphics.casterRevision++;
    this.instance.destroy();
    this.material.destroy();
    this.root.destroy();
    this.patch.destroy();
  }

  private poseBone(index: number, joints: readonly Point[]): void {
    const { bones } = this;
    const { from, to, size = 1 } = BONES[index];
    const start = joints[from];
    const rest = REST_JOINTS[from];
    direction.set(joints[to].x - start.x, joints[to].y - start.y, joints[to].z - start.z).normalize();
    rotation.setFromDirections(REST_DIRECTIONS[index], direction).toArray(bones, 8 * index);
    rotation.transformVector(joint.set(rest[0], rest[1], rest[2]), joint).mulScalar(-size);
    joint.set(joint.x + start.x, joint.y + start.y, joint.z + start.z).toArray(bones, 8 * index + 4);
    bones[8 * index + 7] = size;
  }

  private shade(body: FoxBody): void {
    const { slope, footprint, graphics } = this;
    const { position, heading, scale: size } = body;
    const { inVr } = graphics.stage.view;
    if (this.castsShadow === inVr) graphics.casterRevision++;
    this.instance.castShadows = !inVr;
    this.patch.visible = false;
    if (!inVr) return;
    slope.x = (body.floorAt(position.x + SLOPE_METRES, position.z) - position.y) / SLOPE_METRES;
    slope.z = (body.floorAt(position.x, position.z + SLOPE_METRES) - position.y) / SLOPE_METRES;
    footprint[0] = size * PATCH_METRES.along;
    footprint[1] = size * PATCH_METRES.across;
    this.patch.show(position, slope, heading, footprint);
  }
}
