// Stands in for the engine's `endPS`, in place of its fog, tone mapping and gamma.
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
#ifdef HAZY
  vec4 haze = hazeAt(vPositionW);
#else
  vec4 haze = vec4(0.0);
#endif
gl_FragColor.rgb = toDisplay(mix(reflected, haze.rgb * dBlendModeFogFactor, haze.a), litArgs_emission * (1.0 - haze.a));
