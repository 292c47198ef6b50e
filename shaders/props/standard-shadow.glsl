// Stands in for the engine's `lightFunctionShadowPS`, which is pasted once for each light. Only the key light casts
// shadows under our sky, and beyond its map there is the shade of clouds, hills and far woods.
#ifdef LIGHT{i}CASTSHADOW
  float getShadow{i}(vec3 unused) {
    vec4 place = shadowPlace(vPositionW + dVertexNormalW * 0.1 + uKeyDirection * 0.08);
    float lit = softShadow(place);
    #ifdef TOON
      // The engine multiplies by the facing again.
      float facing = max(dot(litArgs_worldNormal, uKeyDirection), 1e-3);
      lit = toonBands(lit * facing) / facing;
    #endif
    return lit * keySharesAt(vPositionW, 1.0, place.w).x;
  }
#endif
