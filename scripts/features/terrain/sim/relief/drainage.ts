import { cellRandom } from '../../../../core/math/random';
import { clamp, length2, TAU } from '../../../../core/math/scalar';
import { CellCache } from '../cell-cache';
import { Course, MOST_STRAY, type Spot } from './course';

/** All in spacings. So little jitter folds no triangle of the lattice over, and so no two courses cross. */
const JITTER = 0.3;
const LONGEST_COURSE = 1 + 2 * JITTER;
const ROW_PITCH = Math.sqrt(3) / 2;
/** A node is left out this near to a coarser course, may join one from this far, and slants down it by this share. */
const JOIN = { nearest: 0.42, farthest: 1.2, slant: 0.5 };
/** A river grows no further once this many nodes of its own layer drain through it. */
export const FULL_CATCHMENT = 12;
const NEIGHBOURS = [
  [1, 0],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [0, -1],
  [1, -1],
];

export interface DrainagePlan {
  spacing: number;
  salt: number;
  /** What water runs down. */
  heightAt(x: number, z: number): number;
  /** Each node takes the lowest of this many spots. */
  tries: number;
  /** The layers whose courses these join. */
  coarser: readonly Drainage[];
  /** How far to each side of a course its valley or its banks reach, in metres. */
  reach: number;
}

/** Where a node's water goes: some metres along the course that leaves another node. */
export interface Outfall extends Spot {
  node: DrainNode;
  along: number;
}

/** One node of the lattice, and the course that leaves it. Each part is worked out when it is first asked for. */
export class DrainNode implements Spot {
  x = 0;
  z = 0;
  height = Number.POSITIVE_INFINITY;
  /** The node of the nearest coarser course, if that is near enough to join. */
  readonly river: DrainNode | null;
  private knownInflows?: DrainNode[];
  private knownOutfall?: Outfall | null;
  private knownCourse?: Course;
  private knownCatchment = 0;

  constructor(
    readonly layer: Drainage,
    private readonly column: number,
    private readonly row: number,
  ) {
    const { spacing, tries, heightAt } = layer.plan;
    for (let attempt = 0; attempt < tries; attempt++) {
      const [angle, out] = [TAU * this.luck(-2 * attempt - 1), JITTER * Math.sqrt(this.luck(-2 * attempt - 2))];
      const x = spacing * (column + row / 2 + out * Math.cos(angle));
      const z = spacing * (row * ROW_PITCH + out * Math.sin(angle));
      const height = heightAt(x, z);
      if (height < this.height) [this.x, this.z, this.height] = [x, z, height];
    }
    this.river = layer.nearestCoarser(this);
  }

  /** A number from 0 to 1 that is this node's own, and another for each `purpose`. */
  luck(purpose: number): number {
    return cellRandom(this.column, this.row, this.layer.plan.salt + 7919 * purpose);
  }

  /** The cache may make a node twice, so two objects can be one node. */
  is(other: DrainNode | undefined): boolean {
    return other?.layer === this.layer && other.column === this.column && other.row === this.row;
  }

  /** Null in a hollow, which holds a lake. */
  get outfall(): Outfall | null {
    if (this.knownOutfall === undefined) this.knownOutfall = this.findOutfall();
    return this.knownOutfall;
  }

  get inflows(): DrainNode[] {
    this.knownInflows ??= this.neighbours().filter(
      (other) => other.height > this.height && this.is(other.outfall?.node),
    );
    return this.knownInflows;
  }

  /** How many nodes of this layer drain through it, itself included. */
  get catchment(): number {
    if (this.knownCatchment > 0) return this.knownCatchment;
    // Breadth first, so that the count stops near by, however long the river is.
    const upstream: DrainNode[] = [this];
    for (let at = 0; at < upstream.length && upstream.length < FULL_CATCHMENT; at++)
      upstream.push(...upstream[at].inflows);
    this.knownCatchment = Math.min(FULL_CATCHMENT, upstream.length);
    return this.knownCatchment;
  }

  /** In a hollow it has no length. */
  get course(): Course {
    if (this.knownCourse) return this.knownCourse;
    const { outfall } = this;
    const arriving = outfall?.node.layer === this.layer ? outfall.node.tangent() : undefined;
    const [bow, swerve] = [2 * this.luck(1) - 1, 2 * this.luck(2) - 1];
    this.knownCourse = new Course(this, outfall ?? this, this.tangent(), arriving ?? { x: 0, z: 0 }, bow, swerve);
    return this.knownCourse;
  }

  /** Between the ways in and the way out, so that a river turns smoothly. */
  private tangent(): Spot {
    const tangent = { x: 0, z: 0 };
    const { inflows } = this;
    for (const node of [this, ...inflows]) {
      const to = node.outfall ?? node;
      const share = (node === this ? 1 : 1 / inflows.length) / (length2(to.x - node.x, to.z - node.z) || 1);
      tangent.x += share * (to.x - node.x);
      tangent.z += share * (to.z - node.z);
    }
    return tangent;
  }

  private neighbours(): DrainNode[] {
    return NEIGHBOURS.map((step) => this.layer.nodes.get(this.column + step[0], this.row + step[1])).filter(
      (node) => node !== null,
    );
  }

  /** The steepest way down, to a neighbour or to a coarser course. */
  private findOutfall(): Outfall | null {
    const { river } = this;
    const sideOf = ({ x, z }: Spot, { course }: DrainNode): boolean =>
      course.aside(x, z) > course.offsetAt(course.along(x, z));
    let best: Outfall | null = null;
    let steepest = 0;
    const consider = (outfall: Outfall, height: number): void => {
      const fall = (this.height - height) / length2(outfall.x - this.x, outfall.z - this.z);
      if (fall > steepest) [best, steepest] = [outfall, fall];
    };
    for (const node of this.neighbours()) {
      if (!river || sideOf(node, river) === sideOf(this, river))
        consider({ node, along: 0, x: node.x, z: node.z }, node.height);
    }
    if (river) {
      const { course } = river;
      const slant = JOIN.slant * course.distanceTo(this.x, this.z);
      const along = clamp(course.along(this.x, this.z) + slant, 0, 0.9 * course.length);
      const { x, z } = course.spotAt(along);
      consider({ node: river, along, x, z }, this.layer.plan.heightAt(x, z));
    }
    return best;
  }
}

/**
 * One layer of a drainage network: a jittered triangular lattice, each of whose nodes drains to something lower. A node
 * reads only its neighbourhood here and in the coarser layers, so the network is a pure function of the place.
 */
export class Drainage {
  readonly nodes = new CellCache<DrainNode | null>(64, (column, row) => {
    const node = new DrainNode(this, column, row);
    return node.river && node.river.course.distanceTo(node.x, node.z) < JOIN.nearest * this.plan.spacing ? null : node;
  });
  private readonly bins = new CellCache(64, (column, row) => {
    const { spacing, reach } = this.plan;
    return this.passing((column + 0.5) * spacing, (row + 0.5) * spacing, reach + spacing * Math.SQRT1_2);
  });

  constructor(readonly plan: DrainagePlan) {}

  /** The land along its courses is known well enough at this grain, which leaves out all but the next layer's valleys. */
  get grain(): number {
    return this.plan.spacing / 8;
  }

  /** Every node whose course passes within the plan's reach of a spot, and a few more. */
  near(x: number, z: number): readonly DrainNode[] {
    const { spacing } = this.plan;
    return this.bins.get(Math.floor(x / spacing), Math.floor(z / spacing));
  }

  /** The same for any distance, found afresh. */
  passing(x: number, z: number, metres: number): DrainNode[] {
    const { spacing } = this.plan;
    const search = metres / spacing + LONGEST_COURSE * length2(1, MOST_STRAY) + JITTER;
    const [u, v] = [x / spacing, z / spacing];
    const found: DrainNode[] = [];
    for (let row = Math.ceil((v - search) / ROW_PITCH); row * ROW_PITCH < v + search; row++) {
      const half = Math.sqrt(Math.max(0, search ** 2 - (row * ROW_PITCH - v) ** 2));
      for (let column = Math.ceil(u - half - row / 2); column + row / 2 < u + half; column++) {
        const node = this.nodes.get(column, row);
        if (node?.course.mayPass(x, z, metres)) found.push(node);
      }
    }
    return found;
  }

  nearestCoarser({ x, z }: Spot): DrainNode | null {
    let nearest: DrainNode | null = null;
    let least = JOIN.farthest * this.plan.spacing;
    for (const layer of this.plan.coarser) {
      for (const node of layer.near(x, z)) {
        const distance = node.course.distanceTo(x, z);
        if (distance >= least) continue;
        nearest = node;
        least = distance;
      }
    }
    return nearest;
  }
}
