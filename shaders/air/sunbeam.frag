#include "basics"

varying half vAcross;
varying half vAlong;
varying half4 vGlow;

void main() {
  half across = clamp01(1.0 - vAcross * vAcross);
  gl_FragColor = vGlow * (across * across * clamp01(1.0 - vAlong * vAlong));
}
