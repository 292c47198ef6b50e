#include "cutout"
#include "display"
#include "shadow"

uniform sampler2DArray uPlantSurfaces;

varying vec4 vSurface;
#ifndef SHADOW_PASS
  varying vec3 vShaded;
  varying vec3 vHaze;
  #ifdef NEAR
    varying vec3 vSunlit;
    varying vec4 vShadow;
  #endif
#endif

// Leaves cover each pixel several times over, so all that can be done for each vertex is.
void main() {
  vec4 surface = texture(uPlantSurfaces, vSurface.xyz);
  #ifdef SHADOW_PASS
    if (surface.a < 0.5) discard;
    gl_FragColor = vec4(1.0);
  #else
    float coverage = cutoutEdge(surface.a) * vSurface.w;
    if (coverage < 0.1) discard;
    vec3 light = vShaded;
    #ifdef NEAR
      light += vSunlit * quickShadow(vShadow);
    #endif
    gl_FragColor = vec4(encoded(surface.rgb * surface.rgb * light + vHaze), coverage);
  #endif
}
