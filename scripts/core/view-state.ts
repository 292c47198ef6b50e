import { type Point, point } from './math/vector';

/** Where the middle of the floor of the player's room lies in the world, and the heading of the room's −Z. */
export interface Room {
  readonly position: Point;
  headingDegrees: number;
}

/** Written by CameraRig, after the player has moved. */
export interface ViewState {
  /** The point between the eyes, in world metres. */
  readonly eye: Point;
  readonly forward: Point;
  readonly up: Point;
  /** The tangents of half the field of view, wide enough for both eyes. */
  tanHalfWidth: number;
  tanHalfHeight: number;
  /**
   * The floating origin: an entity's position is its world position minus this. It moves in whole steps of
   * `ORIGIN_STEP_METRES` and its `y` stays 0.
   */
  readonly origin: Point;
  inVr: boolean;
  /** The left and right hand, in world metres. */
  readonly hands: readonly { readonly position: Point; readonly fingertip: Point; tracked: boolean }[];
  readonly room: Room;
}

export const ORIGIN_STEP_METRES = 256;

export function createViewState(): ViewState {
  return {
    eye: point(0, 1.6, 0),
    forward: point(1, 0, 0),
    up: point(0, 1, 0),
    tanHalfWidth: 1,
    tanHalfHeight: 1,
    origin: point(),
    inVr: false,
    hands: [
      { position: point(), fingertip: point(), tracked: false },
      { position: point(), fingertip: point(), tracked: false },
    ],
    room: { position: point(), headingDegrees: 0 },
  };
}
