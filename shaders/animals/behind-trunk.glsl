// A trunk's middle (xy), and the side of it that a creature comes out on (z).
uniform vec3 uTrunk;

// How far a point has come out past the line from an eye through the trunk. Each eye has a line of its own, so that
// for both of them the trunk covers the place where the creature is cut off.
float pastTrunk(vec3 position, vec3 eye) {
  vec2 toEye = normalize(eye.xz - uTrunk.xy);
  return dot(position.xz - uTrunk.xy, vec2(-toEye.y, toEye.x)) * uTrunk.z;
}
