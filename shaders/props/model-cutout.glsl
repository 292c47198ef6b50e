// Stands in for the engine's `alphaTestPS` in a model's cut-out, whose edge alpha-to-coverage then smooths.
uniform float alpha_ref;

void alphaTest(float alpha) {
  #ifdef STD_OPACITY_TEXTURE
    // Each mip level averages more of a leaf away, which would strip a distant tree.
    vec2 texels = fwidth({STD_OPACITY_TEXTURE_UV}) * vec2(textureSize({STD_OPACITY_TEXTURE_NAME}, 0));
    alpha *= 1.0 + 0.15 * log2(max(min(texels.x, texels.y), 1.0));
  #endif
  dAlpha = clamp((alpha - alpha_ref) / max(fwidth(alpha), 0.01) + 0.5, 0.0, 1.0);
}
