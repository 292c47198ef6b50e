import type { AppBase } from 'playcanvas';
import type { Water } from '../core/ground';
import type { Point } from '../core/math/vector';
import type { Stage } from '../core/stage';

export interface ForestState {
  position: Point;
  heading: number;
  inVr: boolean;
  time: string;
  weather: string;
  score: number;
  place: { lat: number; lon: number };
  sun: { altitude: number; azimuth: number };
  moon: { altitude: number; azimuth: number; illuminated: number };
}

/** `window.forest`. Pages and tools are written against it, so it may grow but not change. */
export interface Forest {
  ready: Promise<void>;
  app: AppBase;
  heightAt(x: number, z: number): number;
  waterAt(x: number, z: number): Water | null;
  /** Empty in a scene that has no regions. */
  regionAt(x: number, z: number): string;
  state(): ForestState;
}

declare global {
  interface Window {
    forest: Forest;
  }
}

export function describeState({ player, view, sky, weather, score }: Stage): ForestState {
  return {
    position: { ...player.position },
    heading: player.headingDegrees,
    inVr: view.inVr,
    time: new Date(sky.timeMs).toISOString(),
    weather: weather.kind,
    score: score.points,
    place: { lat: sky.latitude, lon: sky.longitude },
    sun: { altitude: sky.sun.altitudeDegrees, azimuth: sky.sun.azimuthDegrees },
    moon: { altitude: sky.moon.altitudeDegrees, azimuth: sky.moon.azimuthDegrees, illuminated: sky.moonIlluminated },
  };
}
