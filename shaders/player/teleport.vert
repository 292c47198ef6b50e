#include "basics"

// How far along or round (x), which edge from −1 to 1 (y), and the piece (z): 0 the arc, 1 the disc, 2 its wall.
attribute vec3 aPosition;

uniform mat4 matrix_viewProjection;
// The arc's three points. Their w's: whether to draw the arc, and the ground's slope along X and along Z.
uniform vec4 uArc[3];

varying vec3 vPlace;
varying float vMetres;

void main() {
  vec3 start = uArc[0].xyz;
  vec3 control = uArc[1].xyz;
  vec3 landing = uArc[2].xyz;
  vec3 position;
  vPlace = aPosition;
  vMetres = aPosition.x * (distance(start, control) + distance(control, landing));
  if (aPosition.z < 0.5) {
    vec3 rising = mix(start, control, aPosition.x);
    vec3 falling = mix(control, landing, aPosition.x);
    position = mix(rising, falling, aPosition.x);
    vec3 fromEye = position - uEye;
    // It widens with distance, or its far end would be thinner than a pixel.
    float halfWidth = (0.003 + 0.0045 * length(fromEye)) * uArc[0].w;
    position += normalize(cross(falling - rising, fromEye) + 1e-6) * (aPosition.y * halfWidth);
  } else {
    float outward = aPosition.y * 0.5 + 0.5;
    float radius = 0.35 + 0.03 * distance(landing, uEye);
    bool wall = aPosition.z > 1.5;
    vec2 offset = turn(vec2(radius * (wall ? 0.9 : outward), 0.0), aPosition.x * TAU);
    vec2 slope = vec2(uArc[1].w, uArc[2].w);
    offset *= inversesqrt(1.0 + square(dot(offset, slope)) / square(radius));
    // The wall shows where the disc is seen edge on.
    position = landing + vec3(offset.x, dot(offset, slope) + 0.06 + (wall ? outward * 0.5 : 0.0), offset.y);
  }
  gl_Position = matrix_viewProjection * vec4(position, 1.0);
  // All of it takes the depth of about a metre, so that hands hide it and bushes do not.
  gl_Position.z -= 0.15 * max(gl_Position.w - 1.0, 0.0);
}
