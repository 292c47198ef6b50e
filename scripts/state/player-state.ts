import { wrap } from '../math/scalar';
import { type Point, point } from '../math/vector';
import type { LaunchOptions } from './launch-options';

export type Gait = 'standing' | 'walking' | 'sprinting' | 'airborne' | 'swimming' | 'skiing';
export type Surface = 'grass' | 'rock' | 'water' | 'snow';

export const STANDING_EYE_METRES = 1.6;

/** Where the middle of the floor of the player's room lies in the world, and the heading of the room's −Z. */
export interface Room {
  readonly position: Point;
  headingDegrees: number;
}

/** Written by PlayerController. Counters only rise: a reader notices an event by remembering the last value. */
export interface PlayerState {
  /** The ground or water under the head, in world metres. */
  readonly position: Point;
  /** Where the floor of the play space belongs: it rises in a jump, and sinks for a swimmer. */
  floorY: number;
  /** The desktop's eye above `floorY`, bob included. A headset measures its own. */
  eyeHeight: number;
  /** Clockwise from north. */
  headingDegrees: number;
  pitchDegrees: number;
  /** Over the ground, in metres a second. */
  speed: number;
  gait: Gait;
  surface: Surface;
  steps: number;
  strokes: number;
  landings: number;
  /** How fast the last landing came down, in metres a second. */
  landingSpeed: number;
  /** Whether the player is spending effort on speed, on foot or on skis. */
  sprinting: boolean;
  /** How far the step or the swell has raised the eyes. It is 0 where the player has turned bobbing off. */
  bob: number;
  /** Rises each time the player is put somewhere, rather than going there. */
  placements: number;
  /** Near where the scene starts a new player. */
  readonly home: Point;
  /** Whether a controller is writing this. If none is, CameraRig keeps the player on the ground. */
  controlled: boolean;
}

export function createPlayerState(launch: LaunchOptions): PlayerState {
  return {
    position: point(launch.at?.x ?? 0, 0, launch.at?.z ?? 0),
    floorY: 0,
    eyeHeight: STANDING_EYE_METRES,
    headingDegrees: wrap(launch.headingDegrees ?? 0, 360),
    pitchDegrees: launch.pitchDegrees ?? 0,
    speed: 0,
    gait: 'standing',
    surface: 'grass',
    steps: 0,
    strokes: 0,
    landings: 0,
    landingSpeed: 0,
    sprinting: false,
    bob: 0,
    placements: 0,
    home: point(),
    controlled: false,
  };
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
