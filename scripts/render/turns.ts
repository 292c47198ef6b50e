/**
 * Work that can wait a frame or two takes turns, so that no frame has all of it: grass and the upkeep of small things,
 * then the horizon and the water, then the land, which follows the horizon by itself, then the plants.
 */
const TURNS = ['upkeep', 'horizon', 'land', 'plants'] as const;

export type Turn = (typeof TURNS)[number];

export const ROUND_FRAMES = TURNS.length;

export function hasTurn({ frame }: { frame: number }, turn: Turn): boolean {
  return TURNS[frame % ROUND_FRAMES] === turn;
}
