import { RADIANS_PER_DEGREE, wrap } from '../../../core/math/scalar';
import type { Point } from '../../../core/math/vector';
import type { Room } from '../../../core/view-state';
import type { Pose, Tracking } from '../../../engine/xr/tracking';
import type { PlayerState } from './player-state';

/** How far a pose is turned about the vertical, clockwise. Unlike its forward axis, this is steady looking down. */
export function turnDegreesOf({ rotation }: Pose): number {
  return (-2 * Math.atan2(rotation.y, rotation.w)) / RADIANS_PER_DEGREE;
}

/** The shorter way round, from −180 to 180. */
export function signedDegrees(degrees: number): number {
  return wrap(degrees + 180, 360) - 180;
}

/** Turns a direction in the room, whose −Z has the given heading, into one in the world. `out` may be `local`. */
export function directionToWorld(headingDegrees: number, local: Readonly<Point>, out: Point): Point {
  const north = Math.cos(headingDegrees * RADIANS_PER_DEGREE);
  const east = Math.sin(headingDegrees * RADIANS_PER_DEGREE);
  const { x, y, z } = local;
  out.x = -z * north - x * east;
  out.y = y;
  out.z = -z * east + x * north;
  return out;
}

export function pointToWorld(room: Room, local: Readonly<Point>, out: Point): Point {
  directionToWorld(room.headingDegrees, local, out);
  out.x += room.position.x;
  out.y += room.position.y;
  out.z += room.position.z;
  return out;
}

/**
 * Lays the room in the world so that the head is at the player's position and has the player's heading. The room is
 * only ever derived like this, which is why turns pivot about the head and why recentring moves nobody.
 */
export function placeRoom(player: Readonly<PlayerState>, tracking: Tracking, room: Room): void {
  const { position } = room;
  if (tracking.active) {
    room.headingDegrees = player.headingDegrees - tracking.headTurnDegrees;
    directionToWorld(room.headingDegrees, tracking.head.position, position);
    position.x = player.position.x - position.x;
    position.y = player.floorY + tracking.lift + player.bob;
    position.z = player.position.z - position.z;
  } else {
    room.headingDegrees = player.headingDegrees;
    position.x = player.position.x;
    position.y = player.floorY;
    position.z = player.position.z;
  }
}

/** Turns the player as their head has turned, and gives the way that it has moved through the world. */
export function followHead(player: PlayerState, tracking: Tracking, step: Point): Point {
  step.x = step.y = step.z = 0;
  if (!tracking.active) return step;
  player.headingDegrees = wrap(player.headingDegrees + tracking.headStep.turnDegrees, 360);
  player.pitchDegrees = 0;
  step.x = tracking.headStep.x;
  step.z = tracking.headStep.z;
  return directionToWorld(player.headingDegrees - tracking.headTurnDegrees, step, step);
}
