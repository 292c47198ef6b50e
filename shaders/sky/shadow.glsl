#include "basics"

uniform sampler2DShadow uShadowMap;

// Direct3D cannot give a shadow map a mip level. Where there are no derivatives, it must be given gradients of zero.
#if defined(VERTEXSHADER) || defined(RAY_MARCHED)
  #define shadowTap(place) textureGrad(uShadowMap, place, vec2(0.0), vec2(0.0))
#else
  #define shadowTap(place) texture(uShadowMap, place)
#endif

// One filtered tap, for leaves and blades, whose own detail hides its steps. `place` is from shadowPlace().
half quickShadow(vec4 place) {
  return mix(1.0, shadowTap(place.xyz), place.w);
}

half softShadow(vec4 place) {
  vec3 reach = vec3(0.9, 0.4, 0.0) * uShadowTexel;
  vec3 across = vec3(-reach.y, reach.x, 0.0);
  float lit = shadowTap(place.xyz + reach) + shadowTap(place.xyz - reach) + shadowTap(place.xyz + across) + shadowTap(place.xyz - across);
  return mix(1.0, lit * 0.25, place.w);
}
