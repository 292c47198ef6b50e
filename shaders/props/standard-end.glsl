// Stands in for the engine's `endPS`, in place of its fog, tone mapping and gamma.
#ifdef PLACED
  // The vertices of a placed model hold its `glow`, as in placed.vert.
  float glow = 1.0 - vVertexColor.a;
  litArgs_emission += dAlbedo * (1.3 * glow);
  litArgs_albedo = weathered(litArgs_albedo, vPositionW, litArgs_worldNormal) * (1.0 - 0.7 * glow);
  #if LIGHT_COUNT == 0
    // With no sky there is no light of the engine's.
    dDiffuseLight += uKeyLight * max(dot(litArgs_worldNormal, uKeyDirection), 0.0);
  #endif
#endif
vec3 reflected = combineColor(litArgs_albedo, litArgs_sheen_specularity, litArgs_clearcoat_specularity);
#if defined(LIT_SPECULAR) && defined(LIT_NEEDS_NORMAL) && !defined(LIT_REFLECTIONS)
  // With nothing to mirror, metal would be black.
  vec3 mirrored = mix(uBounceLight, skyGradient(dReflDirW), smoothstep(-0.1, 0.05, dReflDirW.y));
  mirrored = mix(ambientLight(dReflDirW), mirrored, square(litArgs_gloss));
  #ifdef LIT_AO
    mirrored *= litArgs_ao;
  #endif
  reflected += litArgs_specularity * mirrored;
#endif
#if defined(LAMPS) && defined(LIT_NEEDS_NORMAL)
  litArgs_emission += (litArgs_albedo + litArgs_specularity) * lampLight(vPositionW, litArgs_worldNormal, 0.2);
#endif
#ifdef HAZY
  vec4 haze = hazeAt(vPositionW);
#else
  vec4 haze = vec4(0.0);
#endif
gl_FragColor.rgb = toDisplay(mix(reflected, haze.rgb * dBlendModeFogFactor, haze.a), litArgs_emission * (1.0 - haze.a));
