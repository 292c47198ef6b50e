// Two rows for each bone: its turn as a quaternion, and then where it puts the model's origin, and its size.
uniform vec4 uBones[BONE_ROWS];

attribute vec4 aBones;
attribute vec4 aBoneWeights;

vec3 turnedBy(vec4 turn, vec3 point) {
  return point + 2.0 * cross(turn.xyz, cross(turn.xyz, point) + turn.w * point);
}

// A place (w is 1) or a direction (w is 0) of the model at rest, carried by the vertex's bones.
vec3 posed(vec4 rest) {
  vec3 sum = vec3(0.0);
  for (int i = 0; i < 4; i++) {
    int row = 2 * int(aBones[i]);
    sum += aBoneWeights[i] * (turnedBy(uBones[row], rest.xyz) * uBones[row + 1].w + uBones[row + 1].xyz * rest.w);
  }
  return sum;
}
