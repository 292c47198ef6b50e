import type { LaunchOptions } from '../../../core/launch-options';
import { wrap } from '../../../core/math/scalar';
import { type Point, point } from '../../../core/math/vector';

export type Gait = 'standing' | 'walking' | 'sprinting' | 'airborne' | 'swimming' | 'skiing';
export type Surface = 'grass' | 'rock' | 'water' | 'snow';

export const STANDING_EYE_METRES = 1.6;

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
  /** Near where the scene starts a new player, and the way that they face there, in degrees. */
  readonly home: Point & { heading: number; viewpoint: boolean };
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
    home: { ...point(), heading: 0, viewpoint: false },
    controlled: false,
  };
}
