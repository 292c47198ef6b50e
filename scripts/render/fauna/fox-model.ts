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
import { normalise, type Point, scale, subtract } from '../../math/vector';
import type { Graphics } from '../graphics';
import { DRAW_ORDER } from '../material';
import { createAnimalMaterial, startAnimalMesh } from './animal-mesh';

const GRAIN_TILES_PER_METRE = 3;
const REST_DIRECTIONS = BONES.map(
  ({ from, to }) => new Vec3(...normalise(subtract(REST_JOINTS[to], REST_JOINTS[from]))),
);

const direction = new Vec3();
const rotation = new Quat();

/** The fox as one mesh on the engine's skinning. The same mesh and bones cast its shadow. */
export class FoxModel {
  private readonly root = new GraphNode('fox');
  private readonly bones = BONES.map(({ name }) => new GraphNode(name));
  private readonly material: Material = createAnimalMaterial();
  private readonly instance: MeshInstance;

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
  }

  set visible(visible: boolean) {
    this.instance.visible = visible;
    this.graphics.casterRevision++;
  }

  pose({ position, heading, scale: size }: FoxBody, joints: readonly Point[]): void {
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
  }
}
