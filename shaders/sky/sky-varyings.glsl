#include "basics"

// The gradient, and the glow round the moon.
varying half3 vAir;
varying half vMoonGlow;
varying vec2 vCloudPlace;
// How much shows of the clouds (x), and of the sun (y).
varying half2 vSeen;
// From the sun's middle, in units of eight radii, which keep its square within half precision.
varying half3 vFromSun;
