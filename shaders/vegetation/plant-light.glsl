#include "lighting"

// Meshes and impostors share these, so a tree keeps its look when it changes level.

// How much a plant's neighbours shade it, at a height above its root.
half neighbourShade(half woods, half height) {
  return 1.0 - 0.45 * woods * clamp01(1.0 - height / 12.0);
}

// Light that has come through leaves is greener and warmer.
const half3 THROUGH_LEAF = vec3(1.15, 1.1, 0.45);

// How nearly the viewer looks into the light.
half backlight(vec3 position) {
  half towards = dot(normalize(position - uEye), uKeyDirection) * 0.5 + 0.5;
  return square(square(towards));
}

half3 plantAmbient(half up, half openness, half leafiness) {
  // The sky shines down through leaves, so their undersides are never as dark as wood's.
  half3 below = mix(uBounceLight, (uSkyLight * 0.8 + uKeyLight * 0.13) * THROUGH_LEAF, leafiness);
  half above = (up * 0.5 + 0.5) * openness;
  return below * (openness - above) + uSkyLight * above;
}

half3 plantDirect(half facing, half openness, half leafiness, half backlit) {
  half open = leafiness * (0.3 + 0.7 * openness);
  half wrapped = square(clamp01(facing * 0.55 + 0.42)) * open;
  half through = (0.06 + 0.97 * backlit) * openness * open;
  return (wrapped + THROUGH_LEAF * through) * uGilding + clamp01(facing) * (1.0 - leafiness);
}

// Leaves that face the sky mirror a little of it, which gives crowns their form, and the hour's colour, in shade.
half leafSheen(half up, half openness, half leafiness) {
  return 0.035 * leafiness * square(clamp01(up) * openness);
}

// The share of a surface that a full fall of snow covers. Leaves hold less, so a crown keeps its outline against a white sky.
half snowOn(half up, half openness, half leafiness) {
  return mix(0.12, 0.3, leafiness) * openness + mix(0.88, 0.35, leafiness) * smoothstep(0.05, 0.65, up * openness);
}

const half3 SNOW_ON_PLANTS = vec3(0.54, 0.56, 0.6);
