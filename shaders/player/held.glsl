#include "lighting"

uniform mat4 matrix_viewProjection;
// Where the player's room lies (xyz), and its turn about the vertical (w).
uniform vec4 uRoom;

varying vec3 vNormal;
varying vec3 vToEye;
varying vec4 vColour;
varying vec3 vKeyLight;
varying vec4 vShadow;

// Finishes a vertex of something in the player's hand, given in the room. The colour's alpha is its glow.
void hold(vec3 position, vec3 normal, vec4 colour) {
  position.xz = turn(position.xz, uRoom.w);
  normal.xz = turn(normal.xz, uRoom.w);
  position += uRoom.xyz;
  gl_Position = matrix_viewProjection * vec4(position, 1.0);
  vNormal = normal;
  vToEye = uEye - position;
  vColour = colour;
  vShadow = shadowPlace(position);
  vKeyLight = keyLightAt(position, 1.0, vShadow.w);
}
