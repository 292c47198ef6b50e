#include "held"

// A point of the unit sphere, and in w the end of the rod that it caps.
attribute vec4 aPosition;
// Each end's place in the room, and its radius.
attribute vec4 aFrom;
attribute vec4 aTo;
// The way that the back of the hand faces, and in w whether this rod is part of the palm.
attribute vec4 aBack;

uniform vec3 uHandColour;

void main() {
  vec3 along = normalize(aTo.xyz - aFrom.xyz + 1e-6);
  vec3 across = normalize(cross(along, abs(along.y) < 0.9 ? vec3(0.0, 1.0, 0.0) : vec3(1.0, 0.0, 0.0)));
  vec3 outward = mat3(across, along, cross(across, along)) * aPosition.xyz;
  vec4 end = mix(aFrom, aTo, aPosition.w);
  // Shading the palm's rods as one slab hides the grooves between them.
  vec3 normal = normalize(outward + aBack.xyz * (dot(outward, aBack.xyz) * 5.0 * aBack.w));
  hold(end.xyz + outward * end.w, normal, vec4(uHandColour, 0.0));
}
