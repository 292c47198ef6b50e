#include "held"

attribute vec3 aPosition;
attribute vec3 aNormal;
attribute vec4 aJoints;
attribute vec4 aWeights;
// x: this hand's first joint in uSkins.
attribute vec4 aHand;

// The joints of both hands, each as the three rows of its matrix.
uniform vec4 uSkins[HAND_SKIN_ROWS];
uniform vec3 uHandColour;
uniform vec3 uAccentColour;

void main() {
  mat3x4 skin = mat3x4(0.0);
  for (int i = 0; i < 4; i++) {
    int row = 3 * int(aHand.x + aJoints[i]);
    skin += mat3x4(uSkins[row], uSkins[row + 1], uSkins[row + 2]) * aWeights[i];
  }
  // A glove's cuff, so that the hand does not end in a stump.
  float cuff = smoothstep(-0.006, -0.002, aPosition.z);
  vec3 colour = mix(uHandColour, uAccentColour * 0.16, cuff);
  hold(vec4(aPosition + aNormal * (cuff * 0.002), 1.0) * skin, vec4(aNormal, 0.0) * skin, vec4(colour, 0.0));
}
