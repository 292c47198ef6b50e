#include "cutout"
#include "display"
#include "finishes"
#include "haze"
#include "plant-light"
#include "shadow"
#include "toon"

#ifdef PICTURE
  uniform sampler2D uPicture;
#endif

varying vec4 vSurface;
#ifndef SHADOW_PASS
  uniform float uReceivesShadows;
  // For each lamp: its place and range; its light and inner cone; the way it faces from, and its outer cone.
  uniform vec4 uLamps[LAMP_ROWS];

  varying vec3 vPosition;
  varying half3 vNormal;
  varying half4 vColour;

  vec3 lampLight(vec4 place, vec4 light, vec4 cone, vec3 normal) {
    if (place.w <= 0.0) return vec3(0.0);
    vec3 towards = place.xyz - vPosition;
    float range = length(towards) + 1e-4;
    float inCone = clamp01((dot(towards, cone.xyz) / range - cone.w) / max(light.w - cone.w, 1e-3));
    return light.rgb * (square(clamp01(1.0 - range / place.w)) * clamp01(0.2 + dot(normal, towards) / range) * inCone);
  }
#endif

// A wall may be two triangles and fifty metres long, so nothing is lit by the vertex.
void main() {
  #ifdef PICTURE
    half4 surface = texture(uPicture, vSurface.xy);
    surface.rgb = fromSrgb(surface.rgb);
  #else
    half4 surface = vec4(finishAt(vSurface), 1.0);
  #endif
  #ifdef CUTOUT
    surface.a = sharpened(surface.a);
  #endif

  #ifdef SHADOW_PASS
    gl_FragColor = vec4(1.0);
  #else
    // Both sides are drawn, and a batch may hold mirrored parts, so the winding cannot say which side this is.
    vec3 face = cross(dFdx(vPosition), dFdy(vPosition));
    half3 normal = normalize(vNormal) * (dot(face, vNormal) * dot(face, uEye - vPosition) < 0.0 ? -1.0 : 1.0);

    half3 albedo = vColour.rgb * surface.rgb;
    half3 glow = albedo * vColour.a;
    albedo = mix(wetted(albedo, uWetness), underCloud(SNOW_ON_PLANTS), uSnowCover * snowOn(normal.y, 1.0, 0.0)) * (1.0 - 0.7 * vColour.a);

    vec4 shadow = shadowPlace(vPosition + normal * 0.1 + uKeyDirection * 0.08);
    half sun = max(dot(normal, uKeyDirection), 0.0) * mix(1.0, softShadow(shadow), uReceivesShadows);
    #ifdef TOON
      sun = toonBands(sun);
    #endif
    half3 key = keyLightAt(vPosition, mix(LAND_SHADE_DEPTH, 1.0, uReceivesShadows), shadow.w);
    half3 lamps = vec3(0.0);
    for (int row = 0; row < LAMP_ROWS; row += 3) lamps += lampLight(uLamps[row], uLamps[row + 1], uLamps[row + 2], normal);
    // Our nights are far brighter beside our days than real ones, so a lamp must be told to give way to daylight.
    lamps /= 1.0 + 30.0 * square(luminance(uSkyLight));
    half4 haze = hazeAt(vPosition);
    half3 colour = mix(albedo * (ambientLight(normal) + key * sun), haze.rgb, haze.a);
    gl_FragColor = vec4(toDisplay(colour, (albedo * lamps + 1.3 * glow) * (1.0 - haze.a)), surface.a);
  #endif
  #ifdef CUTOUT
    // It comes last, since derivatives are undefined after it.
    if (surface.a < uCutoff) discard;
  #endif
}
