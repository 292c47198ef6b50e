/** The land's shaders get these too. */
export const GROUND_LIMITS = {
  /** Where the last of the close-up detail ends, in metres. */
  GROUND_DETAIL_METRES: 42,
  /** The share of the trees' reach at which the land starts to paint woods of its own. */
  FAR_WOODS_START: 0.7,
  /** By the normal's upward part: rock starts to show at the first, and covers all at the second. */
  ROCK_FLATNESS: [0.84, 0.72],
  /** Likewise, snow starts to hold at the first, and lies whole at the second. */
  SNOW_FLATNESS: [0.6, 0.85],
  /** In metres: how far the zones' edges are mottled, and how far below its zone rock and snow each start. */
  ZONE_MOTTLE: 2.5,
  ROCK_BELOW_ZONE: 1.2,
  SNOW_BELOW_ZONE: 2.5,
  /** A fall of snow that covers less than this does not show. */
  UNSEEN_SNOW: 0.1,
} as const;

/** However soon the trees end, the land takes them to reach this far, since its near shaders paint no woods. */
export const LEAST_TREE_REACH_METRES = 160;

const { ROCK_FLATNESS, SNOW_FLATNESS } = GROUND_LIMITS;
const riseAt = (flatness: number): number => Math.sqrt(flatness ** -2 - 1);
export const LEAST_ROCKY_RISE = riseAt(ROCK_FLATNESS[0]);
/** Land that rises more than this for each metre shows more rock than turf, or than snow. */
export const BARE_RISE = {
  turf: riseAt((ROCK_FLATNESS[0] + ROCK_FLATNESS[1]) / 2),
  snow: riseAt((SNOW_FLATNESS[0] + SNOW_FLATNESS[1]) / 2),
};
