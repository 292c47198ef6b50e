#include "frame"

#define TAU 6.2831853

// Colour and light are in half precision, which a mobile GPU works in twice as fast. Positions, time and texture
// coordinates are not. One operand in full precision, even a constant, makes the whole operation so.
#define half mediump float
#define half2 mediump vec2
#define half3 mediump vec3
#define half4 mediump vec4

// These are macros so that they keep the precision of what they are given.
#define clamp01(value) clamp(value, 0.0, 1.0)
#define square(value) ((value) * (value))
// smoothstep() is undefined unless its edges rise. This takes them in either order.
#define smoothRamp(from, to, value) smoothstep(0.0, 1.0, ((value) - (from)) / ((to) - (from)))

half luminance(half3 colour) {
  return dot(colour, vec3(0.2126, 0.7152, 0.0722));
}

// Close enough for colours that were picked by eye.
half3 fromSrgb(half3 colour) {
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

// The copy of a place in the wrapped world that lies nearest the eye, as a position from the floating origin.
vec2 localOf(vec2 place) {
  vec2 offset = place - uOrigin;
  return offset - WORLD_WRAP * round((offset - uEye.xz) / WORLD_WRAP);
}

// Behind the far plane, for the vertices of something that is not to be drawn.
const vec4 NOWHERE = vec4(0.0, 0.0, 2.0, 1.0);
