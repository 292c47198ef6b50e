#include "noise"
#include "placed-light"

// sRGB, premultiplied.
uniform mediump sampler2D uSignAtlas;

varying vec3 vPosition;
varying vec2 vTexel;
varying vec2 vMetres;
varying half3 vNormal;
varying half2 vPaint;

void main() {
  half4 paint = texture(uSignAtlas, vTexel / vec2(textureSize(uSignAtlas, 0)));
  // Close up, where a texel is several pixels wide, a letter's blurred edge is drawn in to one pixel.
  vec2 texels = fwidth(vTexel);
  half edge = mix(1.0, clamp(max(texels.x, texels.y), 0.2, 1.0), vPaint.x);
  half cover = clamp01((paint.a - 0.5) / edge + 0.5) * vPaint.y;
  // The grain shows through.
  half grain = 0.8 + 0.3 * texture(uNoise, vMetres * vec2(0.12, 1.9)).g;
  half3 albedo = wetted(fromSrgb(min(paint.rgb / max(paint.a, 0.004), 1.0)) * grain, 0.5 * uWetness);
  gl_FragColor = vec4(shownAsPlaced(albedo, vec3(0.0), vPosition, vNormal, 1.0), 1.0) * cover;
}
