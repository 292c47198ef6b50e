#include "held"

// w: the part, as numbered in controller-shape.ts.
attribute vec4 aPosition;
attribute vec3 aNormal;
// The grip's place in the room, and in w −1 for the mirrored left controller.
attribute vec4 aPlace;
attribute vec4 aRotation;
attribute vec4 aStick;
// Trigger, grip, lower and upper.
attribute vec4 aButtons;

uniform vec3 uShellColour;
uniform vec3 uAccentColour;

const vec3 STICK_PIVOT = vec3(0.009, 0.03, -0.047);
const vec3 FACE_COLOUR = vec3(0.018, 0.022, 0.024);
const vec3 BUTTON_COLOUR = vec3(0.075, 0.085, 0.09);

vec3 toRoom(vec3 vector) {
  // The handle, which is the grip's Z, hangs at 45° from the face.
  vector = vec3(vector.x * aPlace.w, turn(vector.yz, -TAU / 8.0));
  return vector + 2.0 * cross(aRotation.xyz, cross(aRotation.xyz, vector) + aRotation.w * vector);
}

vec3 tilted(vec3 vector) {
  vector.xy = turn(vector.xy, -0.4 * aStick.x * aPlace.w);
  vector.yz = turn(vector.yz, -0.4 * aStick.y);
  return vector;
}

void main() {
  int part = int(aPosition.w);
  vec3 position = aPosition.xyz;
  vec3 normal = aNormal;
  float pressed = part == 3 ? aStick.z : part > 3 ? aButtons[part - 4] : 0.0;
  if (part == 3) {
    position = STICK_PIVOT + tilted(position - STICK_PIVOT);
    normal = tilted(normal);
  }
  position += pressed * (part == 4 ? vec3(0.0, 0.0, 0.006) : part == 5 ? vec3(0.003, 0.0, 0.0) : vec3(0.0, -0.0015, 0.0));

  vec3 colour = part == 0 ? uShellColour : part == 1 ? FACE_COLOUR : BUTTON_COLOUR;
  float glow = part == 2 ? 1.0 : pressed;
  hold(aPlace.xyz + toRoom(position), toRoom(normal), mix(vec4(colour, 0.0), vec4(uAccentColour, 0.6), glow));
}
