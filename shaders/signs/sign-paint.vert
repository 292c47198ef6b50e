#include "sign-box"

attribute vec3 aPosition;
// Whether the back is painted, its cell lies on its side, and it is all letters; and the size over distance that it goes at.
attribute vec4 aKind;
// Its cell's corner and size, in texels.
attribute vec4 aCell;

varying vec3 vPosition;
varying vec2 vTexel;
varying vec2 vMetres;
varying half3 vNormal;
// Whether its edges are sharpened, and its opacity.
varying half2 vPaint;

// One square serves both faces: it goes to the one that is turned to the player.
void main() {
  vec3 size = boxSize();
  vec3 toEye = uEye - inBox(vec3(0.0));
  float side = dot(toEye, aThrough.xyz) < 0.0 ? -1.0 : 1.0;
  // Under a mirroring scale the words must still read forwards.
  float forwards = side * sign(dot(cross(aAlong.xyz, aUp.xyz), aThrough.xyz));
  vec2 corner = 0.5 * aPosition.xy;
  vPosition = inBox(vec3(corner.x * forwards, corner.y, 0.5 * side));
  vNormal = aThrough.xyz * (side / size.z);
  vMetres = corner * size.xy;
  vec2 share = vec2(corner.x, -corner.y) + 0.5;
  vTexel = aCell.xy + aCell.zw * (aKind.y > 0.5 ? share.yx : share);
  float range = length(toEye);
  vPaint = vec2(aKind.z, smoothstep(1.2, 2.0, max(size.x, size.y) / (range * aKind.w)));
  // It stands off the wood by more than depth can be wrong by.
  vec3 lifted = vPosition + vNormal * 0.0008 + normalize(uEye - vPosition) * (3e-6 * range * range + 2e-4 * range);
  gl_Position = side + aKind.x < -0.5 ? NOWHERE : matrix_viewProjection * vec4(lifted, 1.0);
}
