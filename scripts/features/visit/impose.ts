import { Boundary } from '../../core/boundary';
import type { LaunchOptions } from '../../core/launch-options';
import type { Stage } from '../../core/stage';
import type { VisitSettings } from './visit-attributes';

/** Puts a visit's boundary and locks on the stage, and takes out of the link whatever would get round them. */
export function impose(stage: Stage, { boundary, lock }: VisitSettings): void {
  const bounded = boundary.radius > 0 || boundary.outline.length > 0;
  stage.boundary = bounded ? new Boundary(boundary) : null;
  // The benchmark's tour sets the hour and the weather, and goes far afield.
  const pages = bounded || lock.clock || lock.weather ? [...lock.pages, 'Benchmark'] : lock.pages;
  Object.assign(stage.locks, lock, { pages });

  const ignore = (...names: (keyof LaunchOptions)[]): void => {
    for (const name of names) Reflect.deleteProperty(stage.launch, name);
  };
  const { at } = stage.launch;
  if (at && stage.boundary && stage.boundary.depthAt(at.x, at.z) < 0) ignore('at', 'headingDegrees', 'pitchDegrees');
  if (lock.clock) ignore('timeMs', 'zoneHours', 'latitude', 'longitude');
  if (lock.weather) ignore('weather', 'season');
  if (pages.includes('Worlds')) stage.seeds.chosen = undefined;
}
