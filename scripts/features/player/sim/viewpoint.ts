import { length2, RADIANS_PER_DEGREE, ramp, smoothstep, wrap } from '../../../core/math/scalar';
import { type Habitat, placeWoodland, squareArea } from '../../vegetation/sim';

/** Where to stand, and the way to face, in degrees. */
export interface Viewpoint {
  x: number;
  z: number;
  heading: number;
}

/** In metres: how far off a viewpoint may be, how far apart they are tried, and how far back from the water they stand. */
const SEARCH = { within: 3200, every: 110, back: 3.5 };
/** The view turns by one of these from the bank towards the water, so that the river leads in from one corner. */
const TURNS_DEGREES = [16, 42];
const EYE_METRES = 1.6;
/** Bearings from the middle of the view, in degrees. */
const SKYLINE = [-32, -20, -10, 0, 10, 20, 32];
const SIGHT_METRES = [120, 250, 420, 650, 900, 1200, 1550, 1950, 2400, 3000, 3700];
/** A summit looks best between these elevations: high, yet with sky over it. */
const PEAK_DEGREES = [15, 22];
/** Only the best few have their trees looked at. */
const SHORTLIST = 14;
const TREES_METRES = 90;

type Scored = Viewpoint & { y: number; score: number; peakDegrees: number };

function ahead({ x, z, heading }: Viewpoint, degrees: number, metres: number): [number, number] {
  const bearing = (heading + degrees) * RADIANS_PER_DEGREE;
  return [x + metres * Math.cos(bearing), z + metres * Math.sin(bearing)];
}

/** Level spots on the banks of the larger rivers, each looking up or down its river. */
function* banksNear(habitat: Habitat, home: Viewpoint): Generator<Scored> {
  const { network } = habitat.relief;
  if (!network?.layers[0]) return;
  const within = Math.min(SEARCH.within, 8 * network.layers[0].plan.spacing);
  const leastWidth = 0.45 * habitat.recipe.land.inlandWater.riverWidth;
  for (const { channel, profile } of network.reachesNear(home.x, home.z, within, leastWidth)) {
    if (channel.plan.width < leastWidth) continue;
    const every = Math.ceil(Math.min(SEARCH.every / channel.stepMetres, channel.last / 3 + 1));
    for (let at = every, side = 1; profile && at < channel.last; at += every, side = -side) {
      const { x, z } = channel.spotAt(at, side * (profile.halfWidths[at] + SEARCH.back));
      if (length2(x - home.x, z - home.z) > within) continue;
      const y = habitat.heightAt(x, z);
      if (habitat.strandOf(y) < network.sea + 0.5 || habitat.slopeAt(x, z, y) > 0.25) continue;
      const [from, to] = [channel.spotAt(at - 1), channel.spotAt(at + 1)];
      const down = Math.atan2(to.z - from.z, to.x - from.x) / RADIANS_PER_DEGREE;
      // A meadow invites a walk, where bare earth does not.
      const score = 3 * (habitat.country?.regionAt(x, z).ground.grassCover ?? 1);
      for (const heading of TURNS_DEGREES.flatMap((turn) => [down - side * turn, down + 180 + side * turn]))
        yield { x, z, heading: wrap(heading, 360), y: y + EYE_METRES, score, peakDegrees: 0 };
    }
  }
}

/** The share of the view, between two distances, of which `holds` is true. */
function shareOf(view: Viewpoint, from: number, to: number, holds: (x: number, z: number) => number): number {
  let sum = 0;
  for (let sample = 0; sample < 20; sample++)
    sum += holds(...ahead(view, 14 * ((sample % 5) - 2), from * (to / from) ** (sample / 19)));
  return sum / 20;
}

/** Water before, open ground at the feet, and woods beyond. */
function scoreForeground(habitat: Habitat, view: Scored): number {
  const { water } = habitat.recipe.land.levels;
  const wet = shareOf(view, 7, 70, (x, z) => Number(habitat.strandOf(habitat.heightAt(x, z)) < water));
  const woods = (x: number, z: number): number => smoothstep(0.45, 0.6, habitat.woodsAt(x, z, view.y));
  const [near, far] = [shareOf(view, 4, 45, woods), shareOf(view, 60, 220, woods)];
  return 2 * ramp(0.1, 0.5, wet) + ramp(0.1, 0.45, far) - near;
}

/** One summit near the middle, high enough for snow, and standing clear of its shoulders. */
function scoreSkyline(habitat: Habitat, view: Scored): number {
  const crests = SKYLINE.map((degrees) => {
    const sights = SIGHT_METRES.map((metres) => {
      const height = habitat.heightAt(...ahead(view, degrees, metres), 150);
      return { height, degrees: Math.atan2(height - view.y, metres) / RADIANS_PER_DEGREE };
    });
    return sights.reduce((highest, sight) => (sight.degrees > highest.degrees ? sight : highest));
  });
  const peak = crests.slice(2, -2).reduce((highest, crest) => (crest.degrees > highest.degrees ? crest : highest));
  const shoulders = (crests[0].degrees + crests[SKYLINE.length - 1].degrees) / 2;
  const { treeline, snow } = habitat.recipe.land.levels;
  view.peakDegrees = peak.degrees;
  const framed = Math.min(ramp(4, PEAK_DEGREES[0], peak.degrees), ramp(30, PEAK_DEGREES[1], peak.degrees));
  return 2 * framed + 2 * ramp(treeline, 1.15 * snow, peak.height) + ramp(-3, 5, peak.degrees - shoulders);
}

/** What is lost to trees that stand at the player's elbow, or hide the summit. */
function lostToTrees(habitat: Habitat, view: Scored): number {
  let lost = 0;
  placeWoodland(habitat, squareArea(...ahead(view, 0, TREES_METRES / 2), 0, TREES_METRES / 2 + 5), (tree) => {
    const metres = length2(tree.x - view.x, tree.z - view.z);
    const bearing = Math.atan2(tree.z - view.z, tree.x - view.x) / RADIANS_PER_DEGREE;
    const crown = Math.atan2(0.25 * tree.size, metres) / RADIANS_PER_DEGREE;
    const off = Math.abs(wrap(bearing - view.heading + 180, 360) - 180) - crown;
    const top = Math.atan2(tree.y + tree.size - view.y, metres) / RADIANS_PER_DEGREE;
    if (metres < 3 || (metres < 9 && off < 30)) lost += 1.5;
    else if (off < 14 && top > 0.7 * view.peakDegrees) lost += 0.5;
  });
  return Math.min(lost, 4);
}

/** The best composed view of a river, woods and a peak near `home`. Null in a land with no river there. */
export function findViewpoint(habitat: Habitat, home: Viewpoint): Viewpoint | null {
  const best = (views: Scored[], count: number, score: (view: Scored) => number): Scored[] => {
    for (const view of views) view.score += score(view);
    return views.sort((a, b) => b.score - a.score).slice(0, count);
  };
  const peaks = best([...banksNear(habitat, home)], 4 * SHORTLIST, (view) => scoreSkyline(habitat, view));
  const shortlist = best(peaks, SHORTLIST, (view) => scoreForeground(habitat, view));
  const [view] = best(shortlist, 1, (view) => -lostToTrees(habitat, view));
  return view ? { x: view.x, z: view.z, heading: view.heading } : null;
}
