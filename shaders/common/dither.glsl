// Interleaved gradient noise: from 0 to 1, and as unlike its neighbours as it can be.
float pixelNoise(vec2 pixel) {
  return fract(52.9829189 * fract(dot(pixel, vec2(0.06711056, 0.00583715))));
}

// For broad gradients, which would band in eight bits.
mediump vec3 dithered(mediump vec3 shown) {
  mediump float noise = pixelNoise(gl_FragCoord.xy);
  return shown + (noise - 0.5) / 255.0;
}
