import type { WeatherKind } from '../../weather/sim';

export type InputDevice = 'keyboard' | 'gamepad' | 'touch' | 'controllers' | 'hands' | 'gaze';

/** What the player asks for in this frame, whatever device they ask with. Written by PlayerInput. */
export interface Intents {
  /** With `strafe`, a vector no longer than 1. Positive is ahead, and to the right. */
  forward: number;
  strafe: number;
  sprint: boolean;
  jump: boolean;
  /** Clockwise and upward turns to make in this frame. */
  turnDegrees: number;
  pitchDegrees: number;
  /** From −1 to 1 while the clock is being wound back or on. */
  scrubTime: number;
  /** Set for one frame when the player picks a weather, or asks for the next one. */
  weather: WeatherKind | 'next' | null;
  /** Set for one frame when a gamepad, a controller or a hand asks for the menu. */
  menu: boolean;
  /** How much farther off a following camera should go in this frame, in doublings of its distance. */
  zoom: number;
  /** Which of `tracking.pointers` is aiming a teleport. */
  aimingPointer: number | null;
  /** Set in the last frame of an aim, if the player means to go. */
  teleport: boolean;
  /** What the player last played with, for hints to speak of. */
  device: InputDevice;
}

export function createIntents(): Intents {
  return {
    forward: 0,
    strafe: 0,
    sprint: false,
    jump: false,
    turnDegrees: 0,
    pitchDegrees: 0,
    scrubTime: 0,
    weather: null,
    menu: false,
    zoom: 0,
    aimingPointer: null,
    teleport: false,
    device: 'keyboard',
  };
}

/** Starts a frame with nothing asked for, so that each device can add its part. */
export function clearIntents(intents: Intents): void {
  intents.forward = intents.strafe = intents.turnDegrees = intents.pitchDegrees = intents.scrubTime = intents.zoom = 0;
  intents.sprint = intents.jump = intents.menu = intents.teleport = false;
  intents.weather = intents.aimingPointer = null;
}
