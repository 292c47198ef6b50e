// The desktop's effects need linear light, and so a tone curve that can be undone exactly. tone-curve.glsl is a
// cheaper fit to this one.

vec3 toneMapped(vec3 light) {
  vec3 squared = light * light;
  light *= inversesqrt(sqrt(1.0 + squared * squared));
  // The two pieces of the sRGB curve, since a plain power would lift the night. The upper is a fit that needs no pow().
  vec3 curved = 1.16099 * sqrt(max(light - 0.0022, 0.0)) - 0.16513 * light + 0.00088;
  return min(light * 12.92, max(curved, 0.04045));
}

// The shoulder is too flat to undo past a light of 4.
vec3 inverseToneMapped(vec3 shown) {
  vec3 root = (1.16099 - sqrt(1.347898 - 0.66052 * (min(shown, 1.0) - 0.000517))) / 0.33026;
  vec3 light = min(mix(shown / 12.92, root * root + 0.0022, step(0.04045, shown)), 0.999);
  vec3 squared = light * light;
  return light * inversesqrt(sqrt(1.0 - squared * squared));
}
