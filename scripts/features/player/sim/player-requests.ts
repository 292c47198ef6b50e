import { wrap } from '../../../core/math/scalar';
import type { Side } from '../../../engine/xr/tracking';
import type { PlayerState } from './player-state';

/** Somewhere to put the player, in world metres. An angle that is left out stays as it is. */
export interface Placement {
  x: number;
  z: number;
  /** The height of a rock or log to stand on. Without it, the player lands beside a tall one. */
  y?: number;
  headingDegrees?: number;
  pitchDegrees?: number;
}

/** What other components ask of the player's body and hands. Any of them may write here. */
export interface PlayerRequests {
  /** Carried out, and set back to null, in the player's next update. */
  placement: Placement | null;
  /** While set, the player neither walks nor slides. They may still look about and turn. */
  holdStill: boolean;
  /** Set by an open menu. A selection that starts or goes on meanwhile does not teleport. */
  pointersClaimed: boolean;
  /** While `active`, a screen's camera hangs this many metres behind the player and above their floor, at this pitch. */
  readonly boom: {
    active: boolean;
    back: number;
    up: number;
    pitchDegrees: number;
    /** The pitch that a new game starts at. */
    startPitchDegrees: number;
  };
  /** By `LEFT` and `RIGHT`. See `pulseController`. */
  readonly pulses: readonly { strength: number; seconds: number }[];
}

export function createPlayerRequests(): PlayerRequests {
  return {
    placement: null,
    holdStill: false,
    pointersClaimed: false,
    boom: { active: false, back: 0, up: 0, pitchDegrees: 0, startPitchDegrees: 0 },
    pulses: [
      { strength: 0, seconds: 0 },
      { strength: 0, seconds: 0 },
    ],
  };
}

/** Takes any waiting placement, turns the player as it asks and counts it. Moving them is left to the caller. */
export function takePlacement(requests: PlayerRequests, player: PlayerState): Placement | null {
  const { placement } = requests;
  if (!placement) return null;
  requests.placement = null;
  player.headingDegrees = wrap(placement.headingDegrees ?? player.headingDegrees, 360);
  player.pitchDegrees = placement.pitchDegrees ?? player.pitchDegrees;
  player.placements++;
  return placement;
}

/** Shakes one controller, or that side of a gamepad, with a strength from 0 to 1. */
export function pulseController(requests: PlayerRequests, side: Side, strength: number, seconds: number): void {
  const pulse = requests.pulses[side];
  pulse.strength = Math.max(pulse.strength, strength);
  pulse.seconds = Math.max(pulse.seconds, seconds);
}
