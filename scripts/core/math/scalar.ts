export const TAU = Math.PI * 2;
export const RADIANS_PER_DEGREE = Math.PI / 180;

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export function saturate(value: number): number {
  return clamp(value, 0, 1);
}

export function lerp(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** How far `value` lies from `from` to `to`, held to 0–1. The ends may come in either order. */
export function ramp(from: number, to: number, value: number): number {
  return saturate((value - from) / (to - from));
}

export function smoothstep(from: number, to: number, value: number): number {
  const share = ramp(from, to, value);
  return share * share * (3 - 2 * share);
}

/** A remainder that is never negative. */
export function wrap(value: number, period: number): number {
  return value - Math.floor(value / period) * period;
}

/** Eases towards `target` along the same curve at any frame rate. */
export function damp(value: number, target: number, ratePerSecond: number, dt: number): number {
  return lerp(target, value, Math.exp(-ratePerSecond * dt));
}

/** Steps towards `target` by at most `step`, and stops there. */
export function approach(value: number, target: number, step: number): number {
  return value + clamp(target - value, -step, step);
}

/** The length of (x, z). `Math.hypot` is several times slower, and allocates. */
export function length2(x: number, z: number): number {
  return Math.sqrt(x * x + z * z);
}

/** A share from 0 to 1 as a byte. */
export function byte(share: number): number {
  return (saturate(share) * 255 + 0.5) | 0;
}
