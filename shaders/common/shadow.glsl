#include "frame"

uniform sampler2DShadow uShadowMap;

// One filtered tap, for leaves and blades, whose own detail hides its steps. `place` is from shadowPlace().
float quickShadow(vec4 place) {
  if (place.w <= 0.0) return 1.0;
  return mix(1.0, textureLod(uShadowMap, place.xyz, 0.0), place.w);
}

float softShadow(vec4 place) {
  if (place.w <= 0.0) return 1.0;
  vec3 reach = vec3(0.9, 0.4, 0.0) * uShadowTexel;
  vec3 across = vec3(-reach.y, reach.x, 0.0);
  float lit = textureLod(uShadowMap, place.xyz + reach, 0.0) + textureLod(uShadowMap, place.xyz - reach, 0.0) +
    textureLod(uShadowMap, place.xyz + across, 0.0) + textureLod(uShadowMap, place.xyz - across, 0.0);
  return mix(1.0, lit * 0.25, place.w);
}
