#ifndef SHADOW_PASS
  #include "finishes"
  #include "placed-light"

  varying vec3 vPosition;
  varying vec3 vGrain;
  varying half3 vNormal;
  varying half3 vColour;
#endif

void main() {
  #ifdef SHADOW_PASS
    gl_FragColor = vec4(1.0);
  #else
    half3 albedo = weathered(vColour * finishAt(vec4(vGrain, FINISH_WOOD)), vPosition, vNormal);
    gl_FragColor = vec4(shownAsPlaced(albedo, vec3(0.0), vPosition, vNormal, 1.0), 1.0);
  #endif
}
