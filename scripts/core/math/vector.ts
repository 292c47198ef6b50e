/** A point or direction that is written in place each frame. +X is north, +Y up, +Z east. */
export interface Point {
  x: number;
  y: number;
  z: number;
}

export function point(x = 0, y = 0, z = 0): Point {
  return { x, y, z };
}

export function copyPoint(out: Point, { x, y, z }: Readonly<Point>): void {
  out.x = x;
  out.y = y;
  out.z = z;
}

export function distanceBetween(a: Point, b: Point): number {
  const x = a.x - b.x;
  const y = a.y - b.y;
  const z = a.z - b.z;
  return Math.sqrt(x * x + y * y + z * z);
}

export function dotPoints(a: Point, b: Point): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

/** An immutable vector, for building geometry. Its operations allocate, so they stay out of the frame loop. */
export type Vector = readonly [x: number, y: number, z: number];

export const UP: Vector = [0, 1, 0];

export function add(a: Vector, b: Vector, times = 1): Vector {
  return [a[0] + b[0] * times, a[1] + b[1] * times, a[2] + b[2] * times];
}

export function subtract(a: Vector, b: Vector): Vector {
  return add(a, b, -1);
}

export function scale(a: Vector, factor: number): Vector {
  return [a[0] * factor, a[1] * factor, a[2] * factor];
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function magnitude(a: Vector): number {
  return Math.sqrt(dot(a, a));
}

export function distance(a: Vector, b: Vector): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

export function normalise(a: Vector): Vector {
  const length = magnitude(a);
  return length > 0 ? scale(a, 1 / length) : UP;
}

export function blend(a: Vector, b: Vector, share: number): Vector {
  return add(a, subtract(b, a), share);
}

/** The unit vector at a compass bearing and an angle above the horizon, both in radians. */
export function direction(bearing: number, rise: number): Vector {
  return [Math.cos(bearing) * Math.cos(rise), Math.sin(rise), Math.sin(bearing) * Math.cos(rise)];
}
