#include "billboard-varyings"
#include "cutout"
#include "display"
#include "plant-light"
#include "snow-patch"

uniform sampler2DArray uBillboardAlbedo;
// The normal's rightward and upward parts, openness, and tint.
uniform sampler2DArray uBillboardShape;

void main() {
  float mip = vPicture.z;
  vec3 side = vec3(vPlace.xy, vPicture.x);
  vec3 high = side + vec3(0.0, 0.0, 1.0);
  vec4 albedo = textureLod(uBillboardAlbedo, side, mip);
  if (vPicture.y > 0.0) albedo = mix(albedo, textureLod(uBillboardAlbedo, high, mip), vPicture.y);
  // Far off, the edge is cut wider, or a conifer's tip would part from its tree.
  float coverage = coverageOf(albedo.a + 0.06 * clamp(mip - 1.0, 0.0, 3.0) * (1.0 - vKind.x), vKind.x > 0.5);
  if (coverage < 0.1) discard;
  vec4 shape = textureLod(uBillboardShape, side, mip);
  if (vPicture.y > 0.0) shape = mix(shape, textureLod(uBillboardShape, high, mip), vPicture.y);
  // It comes in from its shaded heart outwards, as the mesh's outer leaves are the ones that hide it.
  coverage *= clamp01((vColour.a * 1.25 - shape.z) * 4.0);

  vec2 tilt = shape.xy * 2.0 - 1.0;
  vec3 normal = vec3(tilt, sqrt(clamp01(1.0 - dot(tilt, tilt))) * 0.8);
  vec3 colour = 2.0 * albedo.rgb * albedo.rgb * mix(vec3(1.0), vColour.rgb, shape.w);
  float leafiness = shape.w * vKind.y;
  float upward = tilt.y;
  #ifdef SNOWY
    float snow = snowPatch(uSnowCover * snowOn(tilt.y, shape.z, leafiness), albedo.g, leafiness);
    colour = mix(colour, underCloud(SNOW_ON_PLANTS), snow);
    upward = mix(upward, 1.0, snow);
  #endif
  colour *= plantAmbient(upward, shape.z * vPlace.z, leafiness) +
    vKeyLight * plantDirect(dot(normal, vKeyDirection.xyz), shape.z, leafiness, vKeyDirection.w);
  colour += vColour.rgb * (shape.w * vPicture.w) + uSkyLight * leafSheen(tilt.y, shape.z, leafiness);
  gl_FragColor = vec4(toDisplay(mix(colour, vHaze.rgb, vHaze.a)), coverage);
}
