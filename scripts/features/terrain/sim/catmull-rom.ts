/** The Catmull-Rom spline's four weights, and after them those of its slope. */
export function writeWeights(t: number, weights: Float64Array): void {
  weights[0] = t * (t * (1 - 0.5 * t) - 0.5);
  weights[1] = t * t * (1.5 * t - 2.5) + 1;
  weights[2] = t * (t * (2 - 1.5 * t) + 0.5);
  weights[3] = t * t * (0.5 * t - 0.5);
  weights[4] = t * (2 - 1.5 * t) - 0.5;
  weights[5] = t * (4.5 * t - 5);
  weights[6] = t * (4 - 4.5 * t) + 0.5;
  weights[7] = t * (1.5 * t - 1);
}
