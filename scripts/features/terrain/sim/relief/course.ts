import { clamp, length2, saturate } from '../../../../core/math/scalar';

export interface Spot {
  readonly x: number;
  readonly z: number;
}

/** A course leaves its chord at no steeper an angle than this tangent, which keeps it a function of the chord. */
const MOST_TURN = 0.6;
const MOST_BOW = 0.09;
/** So it strays from its chord by at most this share of its length. */
export const MOST_STRAY = MOST_TURN / 4 + 1.3 * MOST_BOW;

/**
 * A curve that is a function of its chord: at `along` metres down the chord it lies `offsetAt(along)` metres to the
 * right. So the way from any spot to it is found in one step, with no search.
 */
export class Course {
  readonly length: number;
  readonly headingX: number;
  readonly headingZ: number;
  private readonly firstTurn: number;
  private readonly lastTurn: number;

  /** It sets out and arrives along the two tangents. `bow` and `swerve`, from −1 to 1, bend it into a C and an S. */
  constructor(
    readonly from: Spot,
    readonly to: Spot,
    leaving: Spot = { x: 0, z: 0 },
    arriving: Spot = leaving,
    private readonly bow = 0,
    private readonly swerve = 0,
  ) {
    this.length = length2(to.x - from.x, to.z - from.z);
    this.headingX = this.length > 0 ? (to.x - from.x) / this.length : 1;
    this.headingZ = this.length > 0 ? (to.z - from.z) / this.length : 0;
    this.firstTurn = this.turnOf(leaving);
    this.lastTurn = this.turnOf(arriving);
  }

  along(x: number, z: number): number {
    return (x - this.from.x) * this.headingX + (z - this.from.z) * this.headingZ;
  }

  aside(x: number, z: number): number {
    return (z - this.from.z) * this.headingX - (x - this.from.x) * this.headingZ;
  }

  /** How far down the course that is, from 0 to 1. */
  shareAt(along: number): number {
    return this.length > 0 ? saturate(along / this.length) : 0;
  }

  offsetAt(along: number): number {
    const done = this.shareAt(along);
    const left = 1 - done;
    const bend = 16 * done * left * MOST_BOW * (this.bow + 2 * this.swerve * (done - left));
    return this.length * done * left * (this.firstTurn * left - this.lastTurn * done + bend);
  }

  /** Measured square to the chord, so a little too long where the course slants. */
  distanceTo(x: number, z: number): number {
    const along = this.along(x, z);
    return length2(along - clamp(along, 0, this.length), this.aside(x, z) - this.offsetAt(along));
  }

  /** Whether any of it may lie within `metres` of a spot. */
  mayPass(x: number, z: number, metres: number): boolean {
    const along = this.along(x, z);
    const aside = Math.max(0, Math.abs(this.aside(x, z)) - MOST_STRAY * this.length);
    return length2(along - clamp(along, 0, this.length), aside) < metres;
  }

  spotAt(along: number, offset = this.offsetAt(along)): Spot {
    return {
      x: this.from.x + along * this.headingX - offset * this.headingZ,
      z: this.from.z + along * this.headingZ + offset * this.headingX,
    };
  }

  private turnOf({ x, z }: Spot): number {
    const ahead = x * this.headingX + z * this.headingZ;
    return clamp((z * this.headingX - x * this.headingZ) / Math.max(ahead, 1e-6), -MOST_TURN, MOST_TURN);
  }
}
