uniform float uVignetteOpacity;

varying float vDepth;

void main() {
  gl_FragColor = vec4(0.0, 0.0, 0.0, smoothstep(0.0, 1.0, vDepth) * uVignetteOpacity);
}
