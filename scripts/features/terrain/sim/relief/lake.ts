import { length2, lerp, TAU } from '../../../../core/math/scalar';
import type { Spot } from './course';
import type { DrainNode } from './drainage';
import { BANK_METRES, FREEBOARD_METRES } from './profile';

/** As shares of its radius: a lake lies along its valley, and its shore wanders in and out. */
const SHAPE = { across: 0.75, along: 1.25, bays: 0.3 };
/** So no part of it is farther from its node than this many radii. */
export const LAKE_REACH = 1.7;
const SHORE_SAMPLES = 16;

export interface LakeSite {
  readonly sea: number;
  noise(u: number, v: number): number;
  /** The land before any channel is cut. */
  dryHeightAt(x: number, z: number, grain: number): number;
}

/** A lake round a node. It is dug down to its lowest shore, so it needs no dam. */
export class Lake {
  readonly shore: Spot[];
  /** The lowest of the land round it, and how much higher the highest is. */
  readonly rim: number;
  readonly tilt: number;

  /** The largest that the ground is level enough for, between two radii. */
  static at(node: DrainNode, site: LakeSite, least: number, most: number): Lake | null {
    for (let radius = most; radius > least; radius *= 0.8) {
      const lake = new Lake(node, site, radius);
      const level = lake.tilt < Math.min(0.3 * radius + 2, 0.5 * BANK_METRES.most);
      if (level && lake.rim > site.sea + FREEBOARD_METRES) return lake;
    }
    return null;
  }

  private constructor(
    private readonly node: DrainNode,
    private readonly site: LakeSite,
    readonly radius: number,
  ) {
    this.shore = Array.from({ length: SHORE_SAMPLES }, (_, turn) => {
      const [north, east] = [Math.cos((TAU * turn) / SHORE_SAMPLES), Math.sin((TAU * turn) / SHORE_SAMPLES)];
      const out = this.radiusTowards(north, east) + 2;
      return { x: node.x + out * north, z: node.z + out * east };
    });
    const heights = this.shore.map(({ x, z }) => site.dryHeightAt(x, z, node.layer.grain));
    this.rim = Math.min(...heights);
    this.tilt = Math.max(...heights) - this.rim;
  }

  /** How far apart the points of `shore` are, roughly. */
  get shoreStep(): number {
    return (TAU * this.radius) / SHORE_SAMPLES;
  }

  /** Roughly the metres from a spot to the shore, and below 0 in the lake. Beyond `most`, it need not be right. */
  edgeAt(x: number, z: number, most: number): number {
    const north = x - this.node.x;
    const east = z - this.node.z;
    const distance = length2(north, east);
    if (distance > LAKE_REACH * this.radius + most) return distance;
    // All the bearings meet in the middle, where they must agree.
    const share = Math.min(1, distance / (0.4 * this.radius));
    if (distance === 0) return -this.radius;
    return distance - lerp(this.radius, this.radiusTowards(north / distance, east / distance), share);
  }

  private radiusTowards(north: number, east: number): number {
    const { node, site } = this;
    const phase = 200 * node.luck(5);
    const lengthwise = (north * node.course.headingX + east * node.course.headingZ) ** 4;
    const bays =
      0.75 * site.noise(0.8 * north + phase, 0.8 * east) + 0.25 * site.noise(2.2 * north, 2.2 * east + phase);
    return this.radius * lerp(SHAPE.across, SHAPE.along, lengthwise) * (1 + SHAPE.bays * bays);
  }
}
