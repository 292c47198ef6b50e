import { Quat, Vec3, type XrInputSource } from 'playcanvas';
import { copyPoint, type Point } from '../../core/math/vector';
import { FLOATS_PER_JOINT, HAND_JOINTS, MIDDLE_KNUCKLE, type Pointer, type Pose } from './tracking';

const INDEX_TIP = 9;
const MIDDLE_METACARPAL = 10;
/** Where a controller's nose and its holder's wrist lie from the middle of the fist. */
const NOSE = new Vec3(0, -0.025, -0.075);
const WRIST = new Vec3(0, 0.07, 0.05);
/** From the grip's axes to the wrist's. The back of the right hand faces the grip's +X, and of the left its −X. */
const WRIST_TURNS = {
  left: new Quat().setFromEulerAngles(-55, 0, 0).mul(new Quat().setFromEulerAngles(0, 0, 90)),
  right: new Quat().setFromEulerAngles(-55, 0, 0).mul(new Quat().setFromEulerAngles(0, 0, -90)),
};

const vector = new Vec3();
const turn = new Quat();

export function copyPose(out: Pose, position: Readonly<Point>, { x, y, z, w }: Readonly<Pose['rotation']>): void {
  copyPoint(out.position, position);
  out.rotation.x = x;
  out.rotation.y = y;
  out.rotation.z = z;
  out.rotation.w = w;
}

/** The engine's joints offer only poses in the world, which are a frame old here since the rig has yet to move. */
interface RoomJoint {
  _localPosition: Vec3;
  _localRotation: Quat;
}

/** Returns false while the hand cannot be seen. */
export function readHandPose(pointer: Pointer, source: XrInputSource, frame: XRFrame, room: XRSpace): boolean {
  const joints = source.hand?.joints as unknown as RoomJoint[];
  if (!source.hand?.tracking || joints.length < HAND_JOINTS) return false;
  for (let i = 0; i < HAND_JOINTS; i++) {
    joints[i]._localPosition.toArray(pointer.joints, i * FLOATS_PER_JOINT);
    joints[i]._localRotation.toArray(pointer.joints, i * FLOATS_PER_JOINT + 3);
  }
  const { _localPosition: wrist, _localRotation: rotation } = joints[0];
  copyPose(pointer.wrist, wrist, rotation);
  vector.lerp(joints[MIDDLE_METACARPAL]._localPosition, joints[MIDDLE_KNUCKLE]._localPosition, 0.6);
  copyPose(pointer.grip, vector, rotation);
  copyPoint(pointer.fingertip, joints[INDEX_TIP]._localPosition);

  // The engine aims a hand along its fingers, which jerks as they pinch. The headset's own ray is steadied.
  const aim = frame.getPose(source.inputSource.targetRaySpace, room)?.transform;
  if (!aim) return true;
  const { x, y, z, w } = aim.orientation;
  copyPoint(pointer.origin, aim.position);
  copyPoint(pointer.direction, turn.set(x, y, z, w).transformVector(Vec3.FORWARD, vector));
  return true;
}

export function readRayPose(pointer: Pointer, source: XrInputSource): void {
  const { origin, direction } = (source as unknown as { ray: { origin: Vec3; direction: Vec3 } }).ray;
  copyPoint(pointer.origin, origin);
  copyPoint(pointer.direction, direction);
}

/** Returns false until the controller has been seen. One that is then hidden from view stays where it was. */
export function readControllerPose(pointer: Pointer, source: XrInputSource): boolean {
  const position = source.getLocalPosition();
  const rotation = source.getLocalRotation();
  if (!position || !rotation) return false;
  readRayPose(pointer, source);
  copyPose(pointer.grip, position, rotation);
  copyPoint(pointer.fingertip, rotation.transformVector(NOSE, vector).add(position));
  turn.mul2(rotation, source.handedness === 'left' ? WRIST_TURNS.left : WRIST_TURNS.right);
  copyPose(pointer.wrist, rotation.transformVector(WRIST, vector).add(position), turn);
  return true;
}
