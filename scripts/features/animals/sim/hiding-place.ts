import type { Span } from '../../../core/attributes';
import type { Ground, Solid } from '../../../core/ground';
import { length2, lerp } from '../../../core/math/scalar';
import type { ViewState } from '../../../core/view-state';

/** A trunk to come out from. `side` is 1 for the right of something that faces the player from there, or −1. */
export interface HidingPlace {
  x: number;
  z: number;
  radius: number;
  side: number;
}

/** The cosine of the angle from straight ahead at which a movement best catches the eye. */
const CORNER_OF_THE_EYE = 0.7;
const BEST_METRES = 15;
/** A thinner trunk would not cover the line at which a creature is cut off. */
const THINNEST_RADIUS = 0.12;
/** The patch where the creature ends up: how far it is from the bark, and how much of it must be free. */
const STANDING_OUT_METRES = 0.6;
const STANDING_ROOM_METRES = 0.7;
const STEEPEST_RISE = 0.45;
const CHEST_METRES = 0.7;

function hasFooting(ground: Ground, x: number, z: number): boolean {
  const y = ground.heightAt(x, z);
  const rise = length2(ground.heightAt(x + 1, z) - y, ground.heightAt(x, z + 1) - y);
  return y > ground.shoreLevel && rise < STEEPEST_RISE && !ground.waterAt(x, z);
}

function showsOverLand(ground: Ground, { eye }: ViewState, x: number, z: number): boolean {
  const y = ground.heightAt(x, z) + CHEST_METRES;
  for (let share = 0.1; share < 0.95; share += 0.1) {
    if (ground.heightAt(lerp(eye.x, x, share), lerp(eye.z, z, share)) > lerp(eye.y, y, share) - 0.2) return false;
  }
  return true;
}

function isInTheWay(solid: Solid, { eye }: ViewState, x: number, z: number): boolean {
  if (length2(solid.x - x, solid.z - z) < solid.radius + STANDING_ROOM_METRES) return true;
  const range = length2(x - eye.x, z - eye.z);
  const along = ((solid.x - eye.x) * (x - eye.x) + (solid.z - eye.z) * (z - eye.z)) / range;
  const aside = ((solid.x - eye.x) * (z - eye.z) - (solid.z - eye.z) * (x - eye.x)) / range;
  return along > 0 && along < range && Math.abs(aside) < solid.radius + 0.3 && solid.top > eye.y - CHEST_METRES;
}

/** It pauses after each frame's share of the work, and ends with null if there is no such place. */
export type Search = Generator<void, HidingPlace | null>;

/** Looks for the best trunk in view with dry, level, open ground beside it. */
export function* searchForHidingPlace(ground: Ground, view: ViewState, [nearest, farthest]: Span): Search {
  const { eye, forward } = view;
  const solids: Solid[] = [];
  ground.visitSolids(eye.x, eye.z, farthest + 2, (solid) => solids.push({ ...solid }));
  yield;
  const edgeOfView = Math.cos(0.85 * Math.atan(view.tanHalfWidth));
  const rangeOf = ({ x, z }: Solid): number => length2(x - eye.x, z - eye.z);
  /** How well it would catch the eye, or null if it is out of reach or out of view. */
  const scoreOf = (trunk: Solid): number | null => {
    const range = rangeOf(trunk);
    const ahead =
      ((trunk.x - eye.x) * forward.x + (trunk.z - eye.z) * forward.z) / (range * (length2(forward.x, forward.z) || 1));
    if (range < nearest || range > farthest || ahead < edgeOfView) return null;
    return (
      0.3 * ahead - 0.7 * Math.abs(ahead - CORNER_OF_THE_EYE) - 0.02 * Math.abs(range - BEST_METRES) + trunk.radius
    );
  };

  const candidates = solids.flatMap((trunk) => {
    const score = trunk.kind === 'trunk' && trunk.radius >= THINNEST_RADIUS ? scoreOf(trunk) : null;
    return score === null ? [] : [{ trunk, score }];
  });

  for (const { trunk } of candidates.sort((a, b) => b.score - a.score)) {
    yield;
    // The player may have turned or teleported meanwhile.
    if (scoreOf(trunk) === null) continue;
    const rightX = (trunk.z - eye.z) / rangeOf(trunk);
    const rightZ = (eye.x - trunk.x) / rangeOf(trunk);
    const inwards = rightX * forward.x + rightZ * forward.z > 0 ? 1 : -1;
    for (const side of [inwards, -inwards]) {
      const x = trunk.x + rightX * side * (trunk.radius + STANDING_OUT_METRES);
      const z = trunk.z + rightZ * side * (trunk.radius + STANDING_OUT_METRES);
      if (!hasFooting(ground, x, z) || !showsOverLand(ground, view, x, z)) continue;
      if (solids.some((other) => other !== trunk && isInTheWay(other, view, x, z))) continue;
      return { x: trunk.x, z: trunk.z, radius: trunk.radius, side };
    }
  }
  return null;
}
