varying vec2 vCorner;
varying vec3 vLight;

void main() {
  float falloff = max(0.0, 1.0 - dot(vCorner, vCorner));
  gl_FragColor = vec4(vLight * (falloff * falloff * falloff), 1.0);
}
