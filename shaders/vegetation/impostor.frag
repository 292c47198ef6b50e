#include "impostor-varyings"
#include "display"
#include "lamps"
#include "plant-light"
#include "snow-patch"

uniform mediump sampler2DArray uImpostorAlbedo;
// The normal's rightward and upward parts, openness, and tint.
uniform mediump sampler2DArray uImpostorShape;

void main() {
  vec3 place = vPlace;
  #ifndef SOLID
    if (vNext.y > 0.0) place.z += vNext.x;
  #endif
  half4 albedo = textureLod(uImpostorAlbedo, place, vPicture.x);
  half4 shape = textureLod(uImpostorShape, place, vPicture.x);
  #ifdef SOLID
    half coverage = 1.0;
  #else
    // It comes in from its shaded heart outwards, as the mesh's outer leaves are the ones that hide it.
    half coverage = clamp01(albedo.a * vCoverage.x + vCoverage.y) * clamp01(5.0 * vColour.a - 4.0 * shape.z);
    if (coverage < uCutoff) discard;
  #endif

  half2 tilt = shape.xy * 2.0 - 1.0;
  // The root that would make it a unit vector, by the first terms of its series.
  half3 normal = vec3(tilt, 0.8 - 0.55 * dot(tilt, tilt));
  half3 colour = albedo.rgb * albedo.rgb * (vColour.rgb * (2.0 * shape.w) + (2.0 - 2.0 * shape.w));
  half leafiness = shape.w * vPicture.z;
  half upward = tilt.y;
  #ifdef SNOWY
    half snow = snowPatch(uSnowCover * snowOn(tilt.y, shape.z, leafiness), albedo.g, leafiness);
    colour = mix(colour, underCloud(SNOW_ON_PLANTS), snow);
    upward = mix(upward, 1.0, snow);
  #endif
  #ifdef GLOWING
    half3 emitted = vColour.rgb * (shape.w * vPicture.w);
  #else
    half3 emitted = vec3(0.0);
  #endif
  #ifdef LAMPS
    emitted += underLamps(colour, vLamps);
  #endif
  colour *= plantAmbient(upward, shape.z * vPicture.y, leafiness) +
    vKeyLight * plantDirect(dot(normal, vKeyDirection.xyz), shape.z, leafiness, vKeyDirection.w);
  colour += uSkyLight * leafSheen(tilt.y, shape.z, leafiness);
  gl_FragColor = vec4(toDisplay(colour * vHaze.a + vHaze.rgb, emitted), coverage);
}
