#include "far-away"
#include "firmament"

attribute vec3 aPosition;
attribute vec2 aUv;

varying vec2 vUv;
varying vec3 vDirection;

void main() {
  vUv = aUv;
  vDirection = uStarsToWorld * aPosition;
  gl_Position = atInfinity(vDirection);
}
