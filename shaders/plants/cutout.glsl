// Sharpens a filtered alpha to an edge one pixel wide, which alpha-to-coverage then smooths.
float cutoutEdge(float alpha) {
  return clamp((alpha - 0.5) / max(fwidth(alpha), 0.01) + 0.5, 0.0, 1.0);
}
