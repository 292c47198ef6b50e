// Stands in for the engine's `ambientPS`. A material with an environment of its own keeps that.
#if LIT_AMBIENT_SOURCE == CONSTANT
  void addAmbient(vec3 normal) {
    dDiffuseLight += ambientLight(normal);
  }
#else
  #include "engineAmbientPS"
#endif
