import type { XrManager } from 'playcanvas';
import { LEFT } from '../../../engine/xr/tracking';

interface Haptics {
  hapticActuators?: readonly { pulse?(strength: number, milliseconds: number): Promise<unknown> }[];
}

/** Shakes the controller in one hand, if there is one and it can. */
export function shakeController(xr: XrManager | null, side: number, strength: number, seconds: number): void {
  for (const source of xr?.input.inputSources ?? []) {
    if ((source.handedness === 'left') !== (side === LEFT)) continue;
    const actuator = (source.gamepad as Haptics | null)?.hapticActuators?.[0];
    actuator?.pulse?.(Math.min(1, strength), seconds * 1000)?.catch(() => {});
  }
}
