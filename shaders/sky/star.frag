varying vec2 vOffset;
varying vec3 vColour;
varying vec3 vShape;

void main() {
  float squared = dot(vOffset, vOffset);
  float inside = max(1.0 - squared / (vShape.z * vShape.z), 0.0);
  float halo = vShape.y * inside * inside * 2.0 / (1.0 + 0.16 * squared);
  gl_FragColor = vec4(vColour * (vShape.x * exp(-0.5 * squared) + halo), 1.0);
}
