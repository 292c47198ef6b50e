/** What makes one step differ from the next. */
export interface Footfall {
  /** Multiplies every frequency. */
  readonly pitch: number;
  /** From the heel's impact to the toe's. */
  readonly toeSeconds: number;
  /** How sodden the ground is, from 0 to 1. */
  readonly wetness: number;
}
