/**
 * Work that can wait a few frames takes turns, so that no frame has much of it. The horizon leads those that are culled
 * by it. Upkeep is the grass and small things that cannot wait as long.
 */
const TURNS = ['horizon', 'land', 'upkeep', 'plants', 'water', 'farPlants', 'upkeep', 'shadows'] as const;

export type Turn = (typeof TURNS)[number];

export const ROUND_FRAMES = TURNS.length;

export function hasTurn({ frame }: { frame: number }, turn: Turn): boolean {
  return TURNS[frame % ROUND_FRAMES] === turn;
}

export function framesBetween(turn: Turn): number {
  return ROUND_FRAMES / TURNS.filter((each) => each === turn).length;
}
