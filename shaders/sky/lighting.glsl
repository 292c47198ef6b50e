#include "clouds"
#include "range-shade"

// For each spot of land, the height above it that lies in shadow. r: of hills; g: of hills and trees.
uniform sampler2D uLandShade;
uniform mat4 uShadowMatrix;

const float LAND_SHADE_SPAN = 1024.0;
const float LAND_SHADE_DEPTH = 32.0;

half3 ambientLight(half3 normal) {
  half2 sunward = uSunDirection.xz;
  return mix(uBounceLight, uSkyLight, normal.y * 0.5 + 0.5) + uSkyLean * dot(normal.xz, sunward);
}

// Where to look in the shadow map (xyz), and how far to trust it (w): it reaches only a short way.
vec4 shadowPlace(vec3 position) {
  float trust = clamp01((uShadowReach - distance(position.xz, uEye.xz)) * 0.1);
  vec3 place = (uShadowMatrix * vec4(position, 1.0)).xyz;
  return vec4(place.xy, min(place.z, 0.9999), trust);
}

// The share of the key light that gets past the clouds and the hills and, where the shadow map gives out, the trees.
// x is with the hills' shade, and y without.
half2 keySharesAt(vec3 position, float aboveGround, float trust) {
  vec2 shadowTops = textureLod(uLandShade, worldOf(position.xz) / LAND_SHADE_SPAN, 0.0).rg * LAND_SHADE_DEPTH;
  vec2 shade = smoothRamp(vec2(0.0), vec2(1.8, 3.5), shadowTops - aboveGround);
  shade *= clamp01((440.0 - distance(position.xz, uEye.xz)) * 0.01);
  float open = cloudShadeAt(position);
  #ifdef FAR_LAND
    open *= pastRanges(position);
  #endif
  #ifdef VALLEY_CLOUD
    open /= 1.0 + 2.5 * uValleyCloud.y * max(uValleyCloud.x - position.y, 0.0) * (1.0 - uFogginess);
  #endif
  return vec2(open * (1.0 - shade.x), 1.0) * (1.0 - 0.85 * shade.y * (1.0 - trust) * vec2(1.0, 1.0 - shade.x));
}

// In a shaded valley the sky round a low sun takes its place, which keeps the shape in slopes and crowns.
half3 keyLightAt(vec3 position, float aboveGround, float trust) {
  half2 shares = keySharesAt(position, aboveGround, trust);
  half3 key = uKeyLight;
  #ifdef FAR_LAND
    half high = clamp01((position.y * uZoneScale - uZones.x) / (uZones.z - uZones.x + 1.0));
    key *= mix(vec3(1.0), uAlpenglow, high);
  #endif
  return max(key * shares.x, uShadeLight * shares.y);
}

// Light goes to and fro between snow and low cloud, until the two are nearly as bright.
half3 underCloud(half3 snow) {
  return snow * (1.0 + vec3(0.58, 0.5, 0.38) * min(uCloudVeil, 1.0));
}

// Rain darkens and cools what it soaks.
half3 wetted(half3 albedo, half wetness) {
  return albedo * (1.0 - vec3(0.427, 0.409, 0.382) * wetness);
}
