#include "basics"

// The corner of its square (xy), and whether it is a flame (z).
varying half3 vCorner;
// Two places in the noise.
varying vec4 vNoise;
// Of a flame, its heat (r) and opacity (a). Of the rest, a premultiplied colour as the screen shows it.
varying half4 vColour;
// How far the noise tears a soft round shape.
varying half vRagged;
