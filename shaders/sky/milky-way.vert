#include "far-away"
#include "firmament"

attribute vec3 aPosition;
attribute vec2 aUv;
uniform float uBrightness;

varying vec2 vUv;
varying vec3 vDirection;
varying half vSeen;

void main() {
  vUv = aUv;
  vDirection = uStarsToWorld * aPosition;
  vSeen = uBrightness * exp2(-0.22 * (airMass(vDirection) - 1.0)) * smoothstep(0.0, 0.1, vDirection.y) * unfogged(vDirection);
  gl_Position = atInfinity(vDirection);
}
