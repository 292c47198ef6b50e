// The engine's gizmos move entities where they are drawn, which ours are not, and cannot follow the land or hold a path.
import { type Entity, Vec3 } from 'playcanvas';
import type { Ground } from '../../core/ground';
import { clamp } from '../../core/math/scalar';
import { type Edit, editAttribute, spansOf } from '../../features/terrain/sim';
import type { Draft } from '../live/draft';
import {
  metresBetween,
  middleOf,
  movedEdit,
  moveEntity,
  rounded,
  roundedSpot,
  type Spot,
  setEdit,
  spotFrom,
  turnEntity,
  yawTowards,
} from './operations';
import { spotAlong } from './outlines';
import type { Thing } from './things';

/** A spot on the land that can be dragged. It remembers how things stood, so a drag does not add up its rounding. */
export interface Handle {
  role: 'move' | 'turn' | 'size' | 'point' | 'insert';
  spot: Spot;
  /** The index of the path's point that it is, or would add. */
  point?: number;
  drag(to: Spot): void;
}

export function entityHandles(draft: Draft, { id, entity, place }: Thing, ground: Ground, radius: number): Handle[] {
  const pose = draft.scene.entities[id];
  const spot: Spot = [place.x, place.z];
  const inward = (entity.parent as Entity).getWorldTransform().clone().invert();
  // A new thing faces the eye, and a handle at its front would lie over the one at its foot.
  const side = entity.getWorldTransform().getX();
  const yaw = yawTowards([0, 0], [side.x, side.z]);
  const move = ([x, z]: Spot): void => {
    // It keeps its height above the ground either way.
    const rise = (pose as { onGround?: boolean }).onGround ? 0 : ground.heightAt(x, z) - ground.heightAt(...spot);
    const step = inward.transformVector(new Vec3(x - spot[0], rise, z - spot[1]));
    moveEntity(draft, id, pose, [step.x, step.y, step.z]);
  };
  return [
    { role: 'move', spot, drag: move },
    {
      role: 'turn',
      spot: spotFrom(spot, yaw, radius),
      drag: (to) => turnEntity(draft, id, pose, yawTowards(spot, to) - yaw),
    },
  ];
}

/** Moves the whole of an edit, which is held at `spot`. */
export function editGrip(draft: Draft, index: number, edit: Edit, spot: Spot): Handle {
  return { role: 'move', spot, drag: ([x, z]) => setEdit(draft, index, movedEdit(edit, x - spot[0], z - spot[1])) };
}

export function editHandles(draft: Draft, index: number, edit: Edit, eye: Spot): Handle[] {
  const { path, radius } = edit;
  const middle = middleOf(edit);
  const change = (fields: Partial<Edit>): void => setEdit(draft, index, { ...edit, ...fields });
  if (path.length === 0) {
    const [least, most] = (editAttribute as unknown as { fields: { radius: { limits: Spot } } }).fields.radius.limits;
    const resize = (to: Spot): void => change({ radius: clamp(rounded(metresBetween(middle, to)), least, most) });
    const rim = spotFrom(middle, yawTowards(middle, eye) - 60, radius);
    return [editGrip(draft, index, edit, middle), { role: 'size', spot: rim, drag: resize }];
  }
  const pointHandle = (role: 'point' | 'insert', spot: Spot, point: number): Handle => ({
    role,
    spot,
    point,
    drag: (to) => change({ path: path.toSpliced(point, Number(role === 'point'), roundedSpot(to)) }),
  });
  const indices = new Map(path.map((spot, point) => [spot, point]));
  return [
    ...path.map((spot, point) => pointHandle('point', spot, point)),
    ...spansOf(path).map((span) => pointHandle('insert', spotAlong(span, 0.5), indices.get(span[2]) as number)),
  ];
}
