#include "sign-box"

attribute vec3 aPosition;
attribute vec3 aNormal;
// Its colour in sRGB, and which tree it was cut from.
attribute vec4 aWood;

#ifndef SHADOW_PASS
  varying vec3 vPosition;
  varying vec3 vGrain;
  varying half3 vNormal;
  varying half3 vColour;
#endif

void main() {
  vec3 position = inBox(aPosition);
  gl_Position = matrix_viewProjection * vec4(position, 1.0);
  #ifndef SHADOW_PASS
    vec3 size = boxSize();
    vec3 metres = aPosition * size;
    vPosition = position;
    vGrain = (size.y > size.x ? metres.yxz : metres) + aWood.w * vec3(9.0, 4.0, 2.0);
    vNormal = normalize(mat3(aAlong.xyz, aUp.xyz, aThrough.xyz) * aNormal);
    vColour = fromSrgb(aWood.rgb);
  #endif
}
