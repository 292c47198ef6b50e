/**
 * Shaders cannot hold a position 1,000 km out, so they see the world modulo this many metres. Every pattern that is
 * fixed to the land repeats a whole number of times in it, and nothing drawn is half as far away.
 */
export const WORLD_WRAP_METRES = 4096;
