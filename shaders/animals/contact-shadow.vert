#include "behind-trunk"
#include "haze"

attribute vec3 aPosition;

// The middle of the patch, and its two half axes, which lie along the ground.
uniform vec3 uPatch[3];
uniform mat4 matrix_viewProjection;
uniform vec3 view_position;

// The corner of the patch (xy), how far it is out from behind the trunk (z), and how clear the air is (w).
varying vec4 vPatch;

void main() {
  vec3 position = uPatch[0] + uPatch[1] * aPosition.x + uPatch[2] * aPosition.y;
  vPatch = vec4(aPosition.xy, 1.0, 1.0 - hazeAt(position).a);
  #ifdef PEEKING
    vPatch.z = pastTrunk(position, view_position);
  #endif
  // Slid along the line of sight, so that it looks the same but is not lost in a bump or in short grass.
  position += normalize(view_position - position) * 0.25;
  gl_Position = matrix_viewProjection * vec4(position, 1.0);
}
