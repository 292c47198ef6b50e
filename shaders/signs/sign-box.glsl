#include "basics"

// A box's three edges. Their w's are its middle.
attribute vec4 aAlong;
attribute vec4 aUp;
attribute vec4 aThrough;

uniform mat4 matrix_viewProjection;

// `corner` runs from −0.5 to 0.5.
vec3 inBox(vec3 corner) {
  return vec3(aAlong.w, aUp.w, aThrough.w) + mat3(aAlong.xyz, aUp.xyz, aThrough.xyz) * corner;
}

vec3 boxSize() {
  return vec3(length(aAlong.xyz), length(aUp.xyz), length(aThrough.xyz));
}
