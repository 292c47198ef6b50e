// In someone else's app this ends each of our fragment shaders, whose own main() has been renamed. Their camera may
// draw to a target that holds linear light, as a CameraFrame does, and we write what a screen shows.
void main() {
  writeForScreen();
#if GAMMA == NONE
#ifdef PREMULTIPLIED
  float cover = gl_FragColor.a > 0.004 ? gl_FragColor.a : 1.0;
#else
  float cover = 1.0;
#endif
  gl_FragColor.rgb = cover * pow(max(gl_FragColor.rgb / cover, 0.0), vec3(2.2));
#endif
}
