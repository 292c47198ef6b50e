/**
 * Work that can wait a frame or two takes turns, so that no frame has all of it: grass and the upkeep of small things,
 * then choosing land and water, then choosing plants.
 */
const TURNS = ['upkeep', 'land', 'plants'] as const;

export type Turn = (typeof TURNS)[number];

export const ROUND_FRAMES = TURNS.length;

export function hasTurn({ frame }: { frame: number }, turn: Turn): boolean {
  return TURNS[frame % ROUND_FRAMES] === turn;
}
