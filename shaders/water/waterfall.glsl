#include "haze"
#include "inland-water"
#include "lighting"
#include "perception"
#include "shadow"
#include "tone-curve"

attribute vec3 aPosition;
// The middle of the lip, and half its width.
attribute vec4 aLip;
// The middle of the foot, and the distance to which the fall is drawn, whose fraction is the fall's own luck.
attribute vec4 aFoot;

uniform mat4 matrix_viewProjection;
uniform vec3 view_position;

struct Fall {
  float height;
  // Level unit vectors, downstream and across.
  vec3 onward;
  vec3 across;
  // From the lip to where the water lands, which is clear of the rock.
  float leap;
  // About the metres to which it throws its splashes.
  float force;
  float luck;
  // How far away it is, as a share of the distance to which it is drawn.
  float faintness;
};

Fall thisFall() {
  float height = aLip.y - aFoot.y;
  float run = distance(aFoot.xz, aLip.xz);
  vec3 onward = vec3(aFoot.x - aLip.x, 0.0, aFoot.z - aLip.z) / run;
  float faintness = distance(aFoot.xz, uEye.xz) / aFoot.w;
  float force = sqrt(height) * min(1.0, 0.4 + 0.2 * aLip.w);
  return Fall(height, onward, vec3(-onward.z, 0.0, onward.x), run + 0.25 * sqrt(height), force, fract(aFoot.w), faintness);
}

// The light on white water. It is a cloud of drops, so the sun lights it from any side, and most from behind.
half3 lightOnSpray(vec3 position, vec3 normal) {
  vec4 place = shadowPlace(position);
  half3 key = keyLightAt(position, 2.0, place.w) * quickShadow(place);
  float behind = square(square(max(dot(normalize(position - uEye), uKeyDirection), 0.0)));
  return uSkyLight + key * (0.3 + 0.4 * max(dot(normal, uKeyDirection), 0.0) + 0.3 * behind);
}

half3 shownThrough(vec4 haze, half3 light) {
  return encoded(perceived(mix(light, haze.rgb, haze.a)));
}

// Far land is too coarse to have the fall's notch, and would bury it. So it is brought nearer along the line of sight.
vec4 projectedClear(vec3 position) {
  float nearer = 0.035 * smoothstep(50.0, 250.0, distance(position, uEye));
  return matrix_viewProjection * vec4(mix(position, view_position, nearer), 1.0);
}
