import { type BatchManager, Entity, type Material, MeshInstance, Quat, Vec3 } from 'playcanvas';
import { type Colour, parseHex, toLinear } from '../../../core/math/colour';
import { lerp } from '../../../core/math/scalar';
import { subtract } from '../../../core/math/vector';
import type { Graphics } from '../../../engine/graphics';
import { drawsIn, setSortedAsTransparent } from '../../../engine/internals/draws';
import { bakeShells } from '../sim/bake-shells';
import type { HidingPlace } from '../sim/hiding-place';
import type { PeekPose } from '../sim/peek-pose';
import type { Puppet, Role } from '../sim/puppet';
import { createAnimalMaterial, startAnimalMesh } from './animal-mesh';
import { CONTACT_SHADOW_ORDER } from './contact-shadow';

const RIDES_ON: Partial<Record<Role, Role>> = { head: 'body', tail: 'body', arm: 'body', eye: 'head' };
const GRAIN_TILES_PER_METRE = 1.3;

const rotation = new Quat();
const step = new Quat();
const upright = new Vec3();

/** A creature as an entity for each part, which the engine's dynamic batcher draws in one call. */
export class CreatureModel {
  private readonly root: Entity;
  private readonly joints: Entity[] = [];
  private readonly material: Material;
  private readonly batcher: BatchManager;
  private readonly groupId: number;
  private lastBatch?: MeshInstance;
  private readonly eyeShine: Colour;
  private readonly onFourLegs: boolean;
  private readonly coat = Float32Array.of(0, 0, 0, GRAIN_TILES_PER_METRE);
  private readonly trunk = new Float32Array(3);

  constructor(
    private readonly graphics: Graphics,
    name: string,
    { parts, eyeShine }: Puppet,
  ) {
    const { app, device } = graphics;
    this.eyeShine = toLinear(parseHex(eyeShine));
    this.onFourLegs = parts.filter(({ role }) => role === 'leg').length === 4;
    // The engine tells only its own materials that they are batched. Mirroring turns the faces inside out.
    this.material = createAnimalMaterial({ defines: { BATCH: true, PEEKING: true }, twoSided: true, blend: 'over' });
    // It is solid, but goes among the blended draws so that it covers its own shadow.
    this.material.depthWrite = true;
    this.batcher = app.batcher as BatchManager;
    this.groupId = this.batcher.addGroup(name, true, Infinity).id;
    this.root = new Entity(name, app);
    app.root.addChild(this.root);

    const shells = parts.flatMap((part) => part.shells);
    for (const { role, pivot, shells: own } of parts) {
      const carrier = parts.findIndex((part) => part.role === RIDES_ON[role]);
      const joint = new Entity(role, app);
      joint.setLocalPosition(...subtract(pivot, parts[carrier]?.pivot ?? [0, 0, 0]));
      (this.joints[carrier] ?? this.root).addChild(joint);
      this.joints.push(joint);

      const baked = bakeShells(own, shells);
      const positions = baked.positions.map((value, at) => value - pivot[at % 3]);
      const mesh = startAnimalMesh(device, { ...baked, positions });
      mesh.update();
      const piece = new MeshInstance(mesh, this.material);
      piece.cull = false;
      piece.drawOrder = CONTACT_SHADOW_ORDER + 1;
      piece.setParameter('uCoat', this.coat);
      piece.setParameter('uTrunk', this.trunk);
      joint.addComponent('render', { meshInstances: [piece], castShadows: false, batchGroupId: this.groupId });
    }

    this.batcher.generate([this.groupId]);
    this.hide();
  }

  /** The batcher replaces all its batches when the app starts, and whenever anything asks it to. */
  private get batch(): MeshInstance {
    if (this.lastBatch?.mesh) return this.lastBatch;
    this.lastBatch = drawsIn(this.graphics.layer).find(this.isBatch) as MeshInstance;
    // Among the engine's transparent draws it would come after the vignette and the blink, and show through them.
    setSortedAsTransparent(this.lastBatch, false);
    return this.lastBatch;
  }

  private readonly isBatch = (mesh: MeshInstance): boolean => mesh.skinInstance?.bones[0] === this.joints[0];

  hide(): void {
    this.batch.visible = false;
  }

  show(pose: PeekPose, place: HidingPlace, shine: number): void {
    const { root, trunk, coat, eyeShine } = this;
    const { origin } = this.graphics.stage.view;
    const { position, slope } = pose;
    this.batch.visible = true;
    const tilt = Number(this.onFourLegs);
    rotation.setFromDirections(Vec3.UP, upright.set(-slope.x * tilt, 1, -slope.z * tilt).normalize());
    root.setLocalRotation(rotation.mul(step.setFromAxisAngle(Vec3.UP, -pose.headingDegrees)));
    root.setLocalPosition(position.x - origin.x, position.y, position.z - origin.z);
    root.setLocalScale(1, 1, place.side);
    for (let index = 0; index < this.joints.length; index++) {
      const { yaw, pitch, roll, height, girth } = pose.parts[index];
      rotation.setFromAxisAngle(Vec3.UP, yaw).mul(step.setFromEulerAngles(roll, 0, pitch));
      this.joints[index].setLocalRotation(rotation);
      this.joints[index].setLocalScale(girth, height, girth);
    }

    trunk[0] = place.x - origin.x;
    trunk[1] = place.z - origin.z;
    trunk[2] = place.side;
    const brightness = 1.2 * shine * pose.darkness;
    const pallor = 0.06 * pose.darkness * eyeShine.g;
    coat[0] = brightness * lerp(eyeShine.r, 1, pallor);
    coat[1] = brightness * lerp(eyeShine.g, 1, pallor);
    coat[2] = brightness * lerp(eyeShine.b, 1, pallor);
  }

  destroy(): void {
    const { material } = this.batch;
    this.root.destroy();
    this.batcher.removeGroup(this.groupId);
    material?.destroy();
    this.material.destroy();
  }
}
