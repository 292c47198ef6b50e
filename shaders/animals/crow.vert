#include "haze"

attribute vec3 aPosition;
// Its place and its wingspan; then its heading, climb and bank, and a number of its own.
attribute vec4 aPlace;
attribute vec4 aFlight;
attribute vec4 aVelocity;

// Radians of wingbeat a second, the share of the time that it glides, and the seconds since it was placed.
uniform vec3 uMotion;
uniform mat4 matrix_viewProjection;

varying vec3 vColour;

const float SHOULDER = 0.05;

void main() {
  float luck = aFlight.w;
  // Speeds are whole hundredths, so that nothing jumps when the time wraps.
  float beat = uTime * (0.01 * round(uMotion.x * (92.0 + 16.0 * luck))) + luck * 90.0;
  float bout = 0.5 + asin(sin(uTime * (0.01 * round(80.0 + 40.0 * luck)) + luck * 400.0)) / (0.5 * TAU);
  float flapping = max(smoothstep(-0.08, 0.08, bout * 1.16 - 0.08 - uMotion.y), smoothstep(0.1, 0.25, aFlight.y));
  float arm = mix(0.14 + 0.03 * sin(uTime * 2.0 + luck * 50.0), 0.08 + 0.5 * sin(beat), flapping);
  // The hand trails the arm, which is what makes a crow seem to row.
  float hand = arm + mix(-0.1, 0.4 * sin(beat - 1.1) - 0.1, flapping);

  vec3 local = aPosition;
  float span = abs(local.z);
  float inner = local.x > -0.095 ? clamp(span - SHOULDER, 0.0, CROW_WRIST - SHOULDER) : 0.0;
  float outer = max(span - CROW_WRIST, 0.0);
  local.y += inner * sin(arm) + outer * sin(hand) - 0.025 * flapping * sin(beat);
  local.z -= sign(local.z) * (inner * (1.0 - cos(arm)) + outer * (1.0 - cos(hand)));
  local.x -= outer * 0.3 * flapping * max(cos(beat), 0.0);

  local.yz = turn(local.yz, aFlight.z);
  local.xy = turn(local.xy, aFlight.y);
  local.xz = turn(local.xz, aFlight.x);
  vec3 position = aPlace.xyz + aVelocity.xyz * uMotion.z + local * aPlace.w;
  gl_Position = matrix_viewProjection * vec4(position, 1.0);

  vec4 haze = hazeAt(position);
  // Thin haze is left out, to keep the silhouette clean. Fog still swallows it.
  vColour = mix(vec3(0.01, 0.01, 0.013) * (uSkyLight + 0.5 * uKeyLight), haze.rgb, haze.a * haze.a);
}
