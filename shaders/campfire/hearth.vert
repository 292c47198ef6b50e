#include "fire-instance"
#include "lamps"

attribute vec3 aPosition;
attribute vec3 aNormal;
// Linear colour, and how hot it is.
attribute vec4 aColour;
attribute vec4 aSurface;

varying vec3 vPosition;
varying vec4 vSurface;
// Where it is in the pattern of coals (xy), and of the draught that passes over them (zw).
varying vec4 vCoals;
varying half3 vNormal;
varying half4 vColour;
// The light that the ground throws back on to it.
varying half3 vBounce;

void main() {
  vec2 level = turn(aPosition.xz, aBurn.z * TAU);
  vPosition = aFire.xyz + vec3(level.x, aPosition.y + dot(level, aLie.xy), level.y) * aFire.w;
  vNormal = vec3(turn(aNormal.xz, aBurn.z * TAU), aNormal.y).xzy;
  vSurface = aSurface;
  vColour = aColour;
  vBounce = lampLight(vPosition, vec3(0.0), 0.035) * (1.0 - 0.6 * vNormal.y);
  bool isLog = aSurface.w == float(FINISH_WOOD);
  vCoals.xy = isLog ? vec2(aSurface.x, 0.45 * (aSurface.y + 0.6 * aSurface.z)) * 1.3 : aPosition.xz * 1.1;
  vCoals.zw = 0.35 * (aPosition.xz + aPosition.y) + fract(vec2(timesRound(23.0), timesRound(-14.0)));
  bool leftOut = aSurface.w == float(FINISH_STONE) && aLie.z < 0.5;
  gl_Position = leftOut ? NOWHERE : matrix_viewProjection * vec4(vPosition, 1.0);
}
