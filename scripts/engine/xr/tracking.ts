import { type Point, point } from '../../core/math/vector';

/** As in WebXR, an unturned pose faces −Z with +Y up. */
export interface Pose {
  readonly position: Point;
  readonly rotation: { x: number; y: number; z: number; w: number };
}

export const LEFT = 0;
export const RIGHT = 1;
/** The pointer of a headset that aims with the eyes or the head. */
export const GAZE = 2;
export type Side = typeof LEFT | typeof RIGHT;

/** The joints of a hand, in WebXR's order: the wrist, four for the thumb, and five for each finger. */
export const HAND_JOINTS = 25;
/** Its place among a hand's joints. */
export const MIDDLE_KNUCKLE = 11;
export const FLOATS_PER_JOINT = 7;

/** Something that the player points with. */
export interface Pointer {
  kind: 'none' | 'controller' | 'hand' | 'gaze';
  /** Where the aim ray starts, and its unit direction. */
  readonly origin: Point;
  readonly direction: Point;
  /** Whether the trigger or the pinch is held. */
  selecting: boolean;
  /** Set for the one frame in which a selection starts, or is completed. One that is cut short is never released. */
  pressed: boolean;
  released: boolean;
  /** The middle of the fist. A controller's handle runs along its Z. */
  readonly grip: Pose;
  /** Its −Z runs to the fingers and its +Y out of the back of the hand. With a controller it is an estimate. */
  readonly wrist: Pose;
  /** The tip of the index finger, or the nose of a controller. */
  readonly fingertip: Point;
  /** A tracked hand's joints, each as a position and then a rotation. */
  readonly joints: Float32Array;
  /** A controller's stick: +x is right and +y is ahead. */
  readonly stick: { present: boolean; x: number; y: number };
  /** `lower` is A or X, and `upper` is B or Y. */
  readonly buttons: { trigger: boolean; grip: boolean; stick: boolean; lower: boolean; upper: boolean };
}

/** What a headset's display is asked for, beyond the scene's own settings. */
export interface DisplayDemand {
  readonly frameRate: number;
  readonly leastFoveation: number;
  /** Multiplies the width and the height of the layer. */
  readonly resolution: number;
}

/** How every session starts. */
export const FIRST_DEMAND: DisplayDemand = { frameRate: 72, leastFoveation: 0, resolution: 1 };

/**
 * Written by Headset, in metres from the middle of the floor of the player's room. That is the space of the camera
 * rig's children; `player/room.ts` takes it to the world.
 */
export interface Tracking {
  /** Whether a headset is showing the world. Nothing below means anything otherwise. */
  active: boolean;
  /** False while the headset's own menu has the controls. */
  focused: boolean;
  readonly head: Pose;
  /** Clockwise from the room's −Z. */
  headTurnDegrees: number;
  /** How the head has moved since the last frame. Entering VR and recentring are not movements. */
  readonly headStep: { x: number; z: number; turnDegrees: number };
  /** How far the room is raised for a seated player, or for a headset that does not tell where the floor is. */
  lift: number;
  /** The tangents of half the field of view about the head's forward axis, wide enough for both eyes. */
  tanHalfWidth: number;
  tanHalfHeight: number;
  /** By `LEFT`, `RIGHT` and `GAZE`. */
  readonly pointers: readonly Pointer[];
  /** Written by QualityGovernor. */
  demand: DisplayDemand;
}

function createPose(): Pose {
  return { position: point(), rotation: { x: 0, y: 0, z: 0, w: 1 } };
}

function createPointer(): Pointer {
  return {
    kind: 'none',
    origin: point(),
    direction: point(0, 0, -1),
    selecting: false,
    pressed: false,
    released: false,
    grip: createPose(),
    wrist: createPose(),
    fingertip: point(),
    joints: new Float32Array(HAND_JOINTS * FLOATS_PER_JOINT),
    stick: { present: false, x: 0, y: 0 },
    buttons: { trigger: false, grip: false, stick: false, lower: false, upper: false },
  };
}

export function createTracking(): Tracking {
  return {
    active: false,
    focused: true,
    head: createPose(),
    headTurnDegrees: 0,
    headStep: { x: 0, z: 0, turnDegrees: 0 },
    lift: 0,
    tanHalfWidth: 1,
    tanHalfHeight: 1,
    pointers: [createPointer(), createPointer(), createPointer()],
    demand: FIRST_DEMAND,
  };
}
