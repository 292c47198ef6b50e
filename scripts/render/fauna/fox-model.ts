import {
  GraphNode,
  Mat4,
  type Material,
  MeshInstance,
  Quat,
  SEMANTIC_BLENDINDICES,
  SEMANTIC_BLENDWEIGHT,
  Skin,
  SkinInstance,
  TYPE_UINT8,
  Vec3,
} from 'playcanvas';
import type { FoxBody } from '../../fauna/fox-body';
import { BONES, REST_JOINTS } from '../../fauna/fox-skeleton';
import { fox } from '../../fauna/models/fox';
import { RADIANS_PER_DEGREE } from '../../math/scalar';
import { normalise, type Point, point, scale, subtract } from '../../math/vector';
import type { Graphics } from '../graphics';
import { DRAW_ORDER } from '../material';
import { createAnimalMaterial, startAnimalMesh } from './animal-mesh';
import { ContactShadow } from './contact-shadow';

const GRAIN_TILES_PER_METRE = 3;
/** From the middle of the patch to its rim, at life size. */
const PATCH_METRES = { along: 0.62, across: 0.27 };
const SLOPE_METRES = 0.3;
const REST_DIRECTIONS = BONES.map(
  ({ from, to }) => new Vec3(...normalise(subtract(REST_JOINTS[to], REST_JOINTS[from]))),
);

const direction = new Vec3();
const rotation = new Quat();

/**
 * The fox as one mesh on the engine's skinning. On a screen it casts a true shadow. A headset cannot afford to redraw
 * the shadow map for that, and gets a soft patch.
 */
export class FoxModel {
  private readonly root = new GraphNode('fox');
  private readonly bones = BONES.map(({ name }) => new GraphNode(name));
  private readonly material: Material = createAnimalMaterial();
  private readonly instance: MeshInstance;
  private readonly patch: ContactShadow;
  private readonly slope = point();
  private readonly footprint = [0, 0];

  constructor(private readonly graphics: Graphics) {
    const { device, layer, app } = graphics;
    const shape = fox();
    const mesh = startAnimalMesh(device, shape);
    mesh.setVertexStream(SEMANTIC_BLENDINDICES, shape.boneIndices, 4, undefined, TYPE_UINT8);
    mesh.setVertexStream(SEMANTIC_BLENDWEIGHT, shape.boneWeights, 4);
    mesh.update();
    // No bone is turned at rest, so undoing the rest pose is only a move.
    const inverseBindPose = BONES.map(({ from }) => new Mat4().setTranslate(...scale(REST_JOINTS[from], -1)));
    mesh.skin = new Skin(
      device,
      inverseBindPose,
      BONES.map(({ name }) => name),
    );
    for (const [index, { size = 1 }] of BONES.entries()) {
      this.bones[index].setLocalScale(size, size, size);
      this.root.addChild(this.bones[index]);
    }
    app.root.addChild(this.root);

    const skinInstance = new SkinInstance(mesh.skin);
    skinInstance.bones = this.bones;
    this.instance = new MeshInstance(mesh, this.material, this.root);
    this.instance.skinInstance = skinInstance;
    this.instance.cull = false;
    this.instance.castShadows = true;
    this.instance.drawOrder = DRAW_ORDER.props;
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
    for (let index = 0; index < BONES.length; index++) {
      const from = joints[BONES[index].from];
      const to = joints[BONES[index].to];
      direction.set(to.x - from.x, to.y - from.y, to.z - from.z).normalize();
      this.bones[index].setLocalPosition(from.x, from.y, from.z);
      this.bones[index].setLocalRotation(rotation.setFromDirections(REST_DIRECTIONS[index], direction));
    }
  }

  destroy(): void {
    this.graphics.layer.removeMeshInstances([this.instance]);
    this.graphics.casterRevision++;
    this.instance.destroy();
    this.material.destroy();
    this.root.destroy();
    this.patch.destroy();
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
