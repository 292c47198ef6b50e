import type { Ground } from '../../../core/ground';
import { length2 } from '../../../core/math/scalar';
import { type Point, point } from '../../../core/math/vector';
import type { Stage } from '../../../core/stage';
import { Habitat } from '../../vegetation/sim';
import type { Placement } from './player-requests';
import { moveToNearest } from './surroundings';
import { findViewpoint } from './viewpoint';

const SEARCH_METRES = 5000;
/** Above the reach of the waves. */
const DRY_METRES = 0.3;
/** A screen shows less than a headset, so at a viewpoint it is tilted up towards the peak. */
const VIEW_PITCH_DEGREES = 4;
const ELBOW_ROOM_METRES = 0.5;

/** The dry, free ground nearest to `home`. In a world that is all water, `home` itself. */
export function startingPlace(ground: Ground, home: Readonly<Point>): Point {
  const place = point(home.x, 0, home.z);
  moveToNearest(place, SEARCH_METRES, (x, z) => {
    if (ground.heightAt(x, z) < ground.waterLevel + DRY_METRES || ground.waterAt(x, z)) return false;
    let free = true;
    ground.visitSolids(x, z, ELBOW_ROOM_METRES, (solid) => {
      free &&= length2(solid.x - x, solid.z - z) >= solid.radius + ELBOW_ROOM_METRES;
    });
    return free;
  });
  return place;
}

/** Where a new game puts the player, and which way they look. */
export function freshStart({ ground, land, flora, player: { home }, requests: { boom }, boundary }: Stage): Placement {
  const found = home.viewpoint && land ? findViewpoint(new Habitat({ land, flora }), home) : null;
  const view = found && (boundary?.depthAt(found.x, found.z) ?? 0) >= 0 ? found : null;
  const { x, z, heading } = view ?? home;
  const pitchDegrees = boom.active ? boom.startPitchDegrees : view ? VIEW_PITCH_DEGREES : 0;
  return { ...startingPlace(ground, point(x, 0, z)), headingDegrees: heading, pitchDegrees };
}
