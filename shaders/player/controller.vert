#include "held"

// w: which part it is of.
attribute vec4 aPosition;
attribute vec3 aNormal;
attribute vec4 aRow;

uniform vec4 uControllers[8];
// The grip's place in the room, and in w −1 for the mirrored left controller.
#define PLACE uControllers[int(aRow.x)]
#define ROTATION uControllers[int(aRow.x) + 1]
#define STICK uControllers[int(aRow.x) + 2]
// Trigger, grip, lower and upper.
#define BUTTONS uControllers[int(aRow.x) + 3]

uniform vec3 uShellColour;
uniform vec3 uAccentColour;

const vec3 STICK_PIVOT = vec3(0.009, 0.03, -0.047);
const vec3 FACE_COLOUR = vec3(0.018, 0.022, 0.024);
const vec3 BUTTON_COLOUR = vec3(0.075, 0.085, 0.09);

vec3 toRoom(vec3 vector) {
  // The handle, which is the grip's Z, hangs at 45° from the face.
  vector = vec3(vector.x * PLACE.w, turn(vector.yz, -TAU / 8.0));
  return vector + 2.0 * cross(ROTATION.xyz, cross(ROTATION.xyz, vector) + ROTATION.w * vector);
}

vec3 tilted(vec3 vector) {
  vector.xy = turn(vector.xy, -0.4 * STICK.x * PLACE.w);
  vector.yz = turn(vector.yz, -0.4 * STICK.y);
  return vector;
}

void main() {
  int part = int(aPosition.w);
  vec3 position = aPosition.xyz;
  vec3 normal = aNormal;
  float pressed = part == PART_STICK ? STICK.z : part >= PART_TRIGGER ? BUTTONS[part - PART_TRIGGER] : 0.0;
  if (part == PART_STICK) {
    position = STICK_PIVOT + tilted(position - STICK_PIVOT);
    normal = tilted(normal);
  }
  position += pressed * (part == PART_TRIGGER ? vec3(0.0, 0.0, 0.006) : part == PART_GRIP ? vec3(0.003, 0.0, 0.0) : vec3(0.0, -0.0015, 0.0));

  vec3 colour = part == PART_SHELL ? uShellColour : part == PART_FACE ? FACE_COLOUR : BUTTON_COLOUR;
  float glow = part == PART_ACCENT ? 1.0 : pressed;
  hold(PLACE.xyz + toRoom(position), toRoom(normal), mix(vec4(colour, 0.0), vec4(uAccentColour, 0.6), glow));
}
