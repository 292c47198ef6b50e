/** The rivers and lakes at the spot whose height was last asked for. */
export interface InlandWater {
  /** In metres. It is below 0 on dry land. */
  readonly depth: number;
  /**
   * The metres by which the ground counts as above this water, for shores and for plants. It is the true height at the
   * edge, and grows with the distance from it, so that a level flood plain is not all beach.
   */
  readonly above: number;
  /** The current, in metres a second. */
  readonly flowX: number;
  readonly flowZ: number;
  /** From −1 at a river's left bank to 1 at its right, and on beyond them. It is 0 in a lake. */
  readonly across: number;
  /** How fully the spot is the bed of each, from 0 to 1. */
  readonly river: number;
  readonly lake: number;
}

/** Land that has water cut into it. After `heightAt`, it describes that spot. */
export interface WateredLand extends InlandWater {
  heightAt(x: number, z: number, grain?: number): number;
}
