#include "land-patch"
#include "ground-colours"
#include "debug-colour"
#include "ground-types"
#include "haze"
#include "lighting"

uniform mat4 matrix_viewProjection;

varying vec3 vPosition;
varying vec3 vNormal;
// rgb, and the height that zones go by.
varying vec4 vGrass;
// Openness, bare earth, how much grass grows, and far forest.
varying vec4 vCover;
varying vec3 vKeyLight;
varying vec4 vShadow;
varying vec4 vHaze;
#ifdef LAND_FEATURES
  varying vec4 vPaint;
  varying vec3 vGlow;
  varying vec4 vPattern;
#endif

void main() {
  PatchVertex at = patchVertex();
  vec4 shape = readGround(uGroundShape, at);
  vec4 cover = readGround(uGroundCover, at);
  vec4 biome = readGround(uGroundBiome, at);
  vec3 position = vec3(at.position.x, heightOf(shape), at.position.y);
  float range = distance(position, uEye);
  float zone = zoneHeight(position.y, biome);
  float farForest = cover.r * smoothstep(0.7 * uTreeReach, uTreeReach, range);

  vPosition = position;
  vNormal = normalOf(shape);
  vGrass = vec4(grassColour(zone, biome, patchesAt(at.position, range)), zone);
  vCover = vec4(groundOpenness(cover), cover.a, biome.r, farForest);
  vShadow = shadowPlace(position + uKeyDirection * 0.06);
  vKeyLight = keyLightAt(position, 0.0, vShadow.w);
  // Far woods are only a tint, but their crowns would stand out of the mist.
  vHaze = misted(airAt(position), position + vec3(0.0, 9.0 * farForest, 0.0));
  #ifdef LAND_FEATURES
    Paint paint = paintAt(at);
    vPaint = paint.colour;
    vGlow = paint.glow;
    vPattern = paint.pattern;
  #endif
  #ifdef DEBUG_VIEW
    vGrass.rgb = debugColour(position, vNormal, cover, biome, at.level + at.melt);
  #endif
  gl_Position = clippable(matrix_viewProjection * vec4(position, 1.0));
}
