// Sharpens a filtered alpha to an edge one pixel wide, which alpha-to-coverage then smooths. Twigs are `soft`: they
// are finer than a pixel, and are left as a haze.
float coverageOf(float alpha, bool soft) {
  float sharpened = (alpha - 0.5) / max(fwidth(alpha), 0.01) + 0.5;
  return clamp(soft ? 1.35 * alpha : sharpened, 0.0, 1.0);
}
