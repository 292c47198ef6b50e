#include "finishes"
#include "placed-light"

#ifndef SHADOW_PASS
  uniform float uReceivesShadows;

  varying vec4 vSurface;
  varying vec3 vPosition;
  varying half3 vNormal;
  varying half4 vColour;
#endif

// A wall may be two triangles and fifty metres long, so nothing is lit by the vertex.
void main() {
  #ifdef SHADOW_PASS
    gl_FragColor = vec4(1.0);
  #else
    // Both sides may be drawn, and a batch may hold mirrored parts, so the winding cannot say which side this is.
    vec3 face = cross(dFdx(vPosition), dFdy(vPosition));
    half3 normal = normalize(vNormal) * (dot(face, vNormal) * dot(face, uEye - vPosition) < 0.0 ? -1.0 : 1.0);

    half3 albedo = vColour.rgb * finishAt(vSurface);
    half3 lit = weathered(albedo, vPosition, normal) * (1.0 - 0.7 * vColour.a);
    gl_FragColor = vec4(shownAsPlaced(lit, albedo * (1.3 * vColour.a), vPosition, normal, uReceivesShadows), 1.0);
  #endif
}
