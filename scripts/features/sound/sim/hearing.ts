// The rules of when each sound is heard. Most give a share from 0 to 1.
import { lerp, ramp, saturate, smoothstep } from '../../../core/math/scalar';
import type { Stage } from '../../../core/stage';
import type { WindState } from '../../weather/sim';

const SNOWLINE_FADE_METRES = 4;
const STORM_WIND = 2.5;
/** Sun heights are sines of its altitude. Birds begin just before it rises; owls wait for the end of twilight. */
const BIRDS_WAKE = [-0.03, 0.05] as const;
const OWLS_WAKE = -0.1;

/** Above the snowline nothing lives, and rain falls silently as snow. */
export function belowSnow({ player, ground }: Stage): number {
  return 1 - smoothstep(ground.snowline - SNOWLINE_FADE_METRES, ground.snowline, player.position.y);
}

/** Animals fall quiet as rain or snow sets in. */
export function undisturbed(stage: Stage): number {
  return belowSnow(stage) * (1 - ramp(0.05, 0.6, Math.max(stage.weather.rain, stage.weather.snow)));
}

export function birdsong(stage: Stage): number {
  return undisturbed(stage) * ramp(BIRDS_WAKE[0], BIRDS_WAKE[1], stage.sky.sun.direction.y);
}

export function moreporks(stage: Stage): number {
  return stage.sky.sun.direction.y < OWLS_WAKE ? belowSnow(stage) : 0;
}

/** Between the two sun heights, crickets carry on as they were. */
export function cricketsAwake(wereAwake: boolean, sunHeight: number, startBelow: number, stopAbove: number): boolean {
  return sunHeight < startBelow || (wereAwake && sunHeight <= stopAbove);
}

/** From 0 in still air to 1 in a storm's gust. */
export function windForce({ strength, gust }: WindState): number {
  return saturate((strength / STORM_WIND) * lerp(0.35, 1, gust));
}

/** What is left of the wind once water and rain have pushed it back. */
export function windDuck({ sound, weather }: Stage, nearWater: number, inRain: number): number {
  return lerp(1, nearWater, sound.waterNearness) * lerp(1, inRain, weather.rain);
}

/** Leaves go on dripping for a while after the rain. */
export function dripping(stage: Stage, canopy: number): number {
  return belowSnow(stage) * Math.max(stage.weather.rain, 0.3 * canopy * ramp(0.4, 1, stage.weather.wetness));
}

export function thunderLevel(distanceMetres: number): number {
  return Math.max(0.1, Math.min(1, 1.1 - distanceMetres / 1000));
}
