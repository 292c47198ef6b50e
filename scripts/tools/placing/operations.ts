// What the tools do to a draft. Numbers are rounded here, since they go into the file as they are.
import { Quat, Vec3 } from 'playcanvas';
import type { Edit } from '../../features/terrain/sim';
import type { Path } from '../../scene/merge';
import type { Scene, SceneEntity } from '../../scene/scene-format';
import type { Draft } from '../live/draft';
import { attributesPath } from '../live/entity-plan';

/** North and east, in world metres. */
export type Spot = readonly [number, number];
/** An entity by its id, or an edit by its index. */
export type Selection = { id: string } | { edit: number };
export type Pose = Pick<SceneEntity, 'position' | 'rotation'>;

/** Adding 0 does away with −0. */
export const rounded = (value: number, places = 1): number => Number(value.toFixed(places)) + 0;
export const roundedSpot = ([x, z]: Spot): Spot => [rounded(x), rounded(z)];
export const metresBetween = (a: Spot, b: Spot): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** The rotation about Y, in degrees, that turns +Z towards `to`. */
export const yawTowards = (from: Spot, to: Spot): number =>
  (Math.atan2(to[0] - from[0], to[1] - from[1]) * 180) / Math.PI;

export function spotFrom([x, z]: Spot, yaw: number, metres: number): Spot {
  return [x + metres * Math.sin((yaw * Math.PI) / 180), z + metres * Math.cos((yaw * Math.PI) / 180)];
}

export function editsPath(scene: Scene): Path | undefined {
  const land = attributesPath(scene, 'chunkStreamer');
  return land && [...land, 'edits'];
}

export function editsOf(draft: Draft): readonly Edit[] {
  const path = editsPath(draft.scene);
  return path ? (draft.valueAt(path) as Edit[]) : [];
}

/** At the index after the last, it adds one. */
export function setEdit(draft: Draft, index: number, edit: Edit): void {
  draft.set(editsPath(draft.scene) as Path, editsOf(draft).toSpliced(index, 1, edit));
}

export function remove(draft: Draft, selection: Selection): void {
  if ('id' in selection) draft.remove(selection.id);
  else draft.set(editsPath(draft.scene) as Path, editsOf(draft).toSpliced(selection.edit, 1), selection.edit);
}

/** `step` is along the axes of the entity's parent. An axis that it leaves alone keeps all its digits. */
export function moveEntity(draft: Draft, id: string, { position }: Pose, step: readonly number[]): void {
  const moved = position.map((value, axis) => (Math.abs(step[axis]) < 0.005 ? value : rounded(value + step[axis], 2)));
  draft.set(['entities', id, 'position'], moved);
}

export function turnEntity(draft: Draft, id: string, { rotation: [x, y, z] }: Pose, degrees: number): void {
  const yaw = y + degrees;
  // The angle about Z is applied last, and tips the axis of the one about Y.
  const tipped = new Quat().setFromAxisAngle(Vec3.UP, degrees).mul(new Quat().setFromEulerAngles(x, y, z));
  const { x: pitch, y: turn, z: roll } = tipped.getEulerAngles();
  const angles =
    z === 0 ? [x, rounded(yaw - 360 * Math.round(yaw / 360), 0), z] : [pitch, turn, roll].map((one) => rounded(one));
  draft.set(['entities', id, 'rotation'], angles);
}

export function middleOf({ x, z, path }: Edit): Spot {
  const mean = (axis: number): number => path.reduce((sum, point) => sum + point[axis], 0) / path.length;
  return path.length > 0 ? [mean(0), mean(1)] : [x, z];
}

export function movedEdit(edit: Edit, north: number, east: number): Edit {
  const moved = ([x, z]: Spot): Spot => roundedSpot([x + north, z + east]);
  const [x, z] = moved([edit.x, edit.z]);
  return edit.path.length > 0 ? { ...edit, path: edit.path.map(moved) } : { ...edit, x, z };
}

export function turnedEdit(edit: Edit, degrees: number): Edit {
  const middle = middleOf(edit);
  const turned = (point: Spot): Spot =>
    spotFrom(middle, yawTowards(middle, point) + degrees, metresBetween(middle, point));
  return { ...edit, path: edit.path.map((point) => roundedSpot(turned(point))) };
}
