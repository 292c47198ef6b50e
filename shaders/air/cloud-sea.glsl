#include "basics"

varying vec3 vPosition;
// The place in the noise where the line of sight enters the billows (xy), and how far it goes to their feet (zw).
varying vec4 vPlace;
varying half4 vAir;
// How much of it shows (x), how nearly the viewer looks into the light (y), and the noise's mip level (z).
varying half3 vView;
