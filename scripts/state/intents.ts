import type { WeatherKind } from './weather-state';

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
  };
}
