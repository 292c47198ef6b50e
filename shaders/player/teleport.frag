#include "basics"

// In sRGB: it is a sign, not a thing in the world, so neither light nor haze touches it.
uniform vec3 uArcColour;

varying vec3 vPlace;
varying float vMetres;

void main() {
  float outward = vPlace.y * 0.5 + 0.5;
  float edge = vPlace.z < 0.5 ? abs(vPlace.y) : abs(outward - 0.88) / 0.12;
  float line = 1.0 - smoothstep(0.6, 1.0, edge);
  float alpha;
  if (vPlace.z < 0.5) {
    alpha = line * smoothstep(0.03, 0.35, vMetres) * (0.8 + 0.2 * sin(vMetres * 7.0 - uTime * 8.0));
  } else if (vPlace.z < 1.5) {
    alpha = max(max(line, 0.25 * step(outward, 0.88)), 1.0 - smoothstep(0.1, 0.15, outward));
  } else {
    alpha = 0.45 * square(1.0 - outward);
  }
  // A pale core shows against dark woods, and a deep fringe against snow.
  vec3 colour = vPlace.z < 1.5 && edge < 1.0 ? mix(mix(uArcColour, vec3(1.0), 0.6), uArcColour * 0.7, edge) : uArcColour;
  gl_FragColor = vec4(colour * alpha, alpha);
}
