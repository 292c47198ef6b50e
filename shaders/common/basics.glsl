#include "frame"

#define TAU 6.2831853

float clamp01(float value) {
  return clamp(value, 0.0, 1.0);
}

float square(float value) {
  return value * value;
}

float luminance(vec3 colour) {
  return dot(colour, vec3(0.2126, 0.7152, 0.0722));
}

// Close enough for colours that were picked by eye.
vec3 fromSrgb(vec3 colour) {
  return colour * (colour * (colour * 0.305 + 0.682) + 0.013);
}

vec2 turn(vec2 point, float radians) {
  float c = cos(radians);
  float s = sin(radians);
  return vec2(c * point.x - s * point.y, s * point.x + c * point.y);
}

// A position near the floating origin, as a place in the wrapped world. Patterns read from it stay on the land.
vec2 worldOf(vec2 position) {
  return position + uOrigin;
}

// The copy of a place in the wrapped world that lies nearest the floating origin.
vec2 localOf(vec2 place) {
  vec2 offset = place - uOrigin;
  return offset - WORLD_WRAP * round(offset / WORLD_WRAP);
}

// Behind the far plane, for the vertices of something that is not to be drawn.
const vec4 NOWHERE = vec4(0.0, 0.0, 2.0, 1.0);
