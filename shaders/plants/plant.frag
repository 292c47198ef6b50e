#include "cutout"
#include "display"
#include "shadow"

uniform sampler2DArray uPlantSurfaces;

varying vec4 vSurface;
#ifndef SHADOW_PASS
  varying vec3 vShaded;
  varying vec3 vSunlit;
  varying vec3 vHaze;
  varying vec4 vShadow;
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
    vec3 colour = surface.rgb * surface.rgb * (vShaded + vSunlit * quickShadow(vShadow)) + vHaze;
    gl_FragColor = vec4(toDisplay(colour), coverage);
  #endif
}
