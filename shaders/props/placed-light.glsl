#include "display"
#include "haze"
#include "lamps"
#include "plant-light"
#include "roofs"
#include "shadow"
#include "toon"

// How the screen shows a pixel of something that was built: wet, snowed on, lit and hazed. `shadowed` is 0 or 1.
half3 shownAsPlaced(half3 albedo, half3 glow, vec3 position, half3 normal, half shadowed) {
  vec4 shadow = shadowPlace(position + normal * 0.1 + uKeyDirection * 0.08);
  half sun = max(dot(normal, uKeyDirection), 0.0) * mix(1.0, softShadow(shadow), shadowed);
  #ifdef TOON
    sun = toonBands(sun);
  #endif
  half3 key = keyLightAt(position, mix(LAND_SHADE_DEPTH, 1.0, shadowed), shadow.w);
  half4 haze = hazeAt(position);
  half3 colour = mix(albedo * (ambientLight(normal) + key * sun), haze.rgb, haze.a);
  return toDisplay(colour, (underLamps(albedo, lampLight(position, normal, 0.2)) + glow) * (1.0 - haze.a));
}

half3 weathered(half3 albedo, vec3 position, half3 normal) {
  half exposure = exposureAt(position, normal);
  return mix(wetted(albedo, exposure * uWetness), underCloud(SNOW_ON_PLANTS), exposure * uSnowCover * snowOn(normal.y, 1.0, 0.0));
}
