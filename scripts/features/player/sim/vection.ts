import { saturate } from '../../../core/math/scalar';
import type { Stage } from '../../../core/stage';

const TURNING = 0.85;
const FALLING = 0.6;

/**
 * How much the world seems to move while the player's body does not, from 0 to 1. That mismatch is what makes people
 * ill. Snap turns, teleports and real steps about the room cause none.
 */
export function vection({ player, intents, preferences }: Stage, fullSpeed: number): number {
  const turning = preferences.turning === 'smooth' && intents.turnDegrees !== 0 ? TURNING : 0;
  const falling = player.gait === 'airborne' ? FALLING : 0;
  return Math.max(Math.sqrt(saturate(player.speed / fullSpeed)), turning, falling);
}
