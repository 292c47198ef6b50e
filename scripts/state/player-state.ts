import { wrap } from '../math/scalar';
import { type Point, point } from '../math/vector';
import type { LaunchOptions } from './launch-options';

export type Gait = 'standing' | 'walking' | 'sprinting' | 'airborne' | 'swimming' | 'skiing';
export type Surface = 'grass' | 'rock' | 'water' | 'snow';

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
}

export function createPlayerState(launch: LaunchOptions): PlayerState {
  return {
    position: point(launch.at?.x ?? 0, 0, launch.at?.z ?? 0),
    floorY: 0,
    eyeHeight: 1.6,
    headingDegrees: wrap(launch.headingDegrees ?? 0, 360),
    pitchDegrees: launch.pitchDegrees ?? 0,
    speed: 0,
    gait: 'standing',
    surface: 'grass',
    steps: 0,
    strokes: 0,
    landings: 0,
    landingSpeed: 0,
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
  readonly hands: readonly { readonly position: Point; tracked: boolean }[];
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
      { position: point(), tracked: false },
      { position: point(), tracked: false },
    ],
  };
}
