#include "basics"

// Close-up turf, leaf litter, crags and sand.
uniform sampler2D uGroundDetail;

// The crags' height, and how it changes along the tile's two axes.
vec3 cragTile(vec2 place, float blur) {
  float step = exp2(blur) * 1.2 / 512.0;
  float height = textureLod(uGroundDetail, place, blur).b;
  vec2 beside = vec2(textureLod(uGroundDetail, place + vec2(step, 0.0), blur).b, textureLod(uGroundDetail, place + vec2(0.0, step), blur).b);
  return vec3(height, (beside - height) / step);
}

// Their height, and their slope along x and z. Two sizes at odd angles hide the tile.
vec3 cragsAt(vec2 world, float blur) {
  vec3 broad = cragTile(world / 16.0, max(blur, 0.0));
  // Where the fine tile would blur away, a huge one takes its place, and carves a far face into buttresses.
  float far = blur - 1.2;
  float tileMetres = far > 0.0 ? 512.0 : 16.0;
  vec3 fine = cragTile(skewed(world / tileMetres), max(blur + 6.3 - log2(tileMetres), 0.0));
  fine = mix(vec3(0.5, 0.0, 0.0), fine, abs(clamp(far, -1.0, 1.8)));
  vec2 fineSlope = vec2(3.0 * fine.y - 4.0 * fine.z, 4.0 * fine.y + 3.0 * fine.z) / 5.0;
  // Close up the broad tile is a blur, and gives way.
  return vec3(0.5 * (broad.x + fine.x), (broad.yz * clamp01(0.8 + 0.25 * blur) + fineSlope * 0.8) / 16.0);
}

// Beds of rock, each with its own tone and a crease at its foot that comes and goes. Being drawn by a threshold, the
// crease stays sharp at arm's length. Returns the shade, and how far the bed leans back.
vec2 beddingAt(float height, float worn, float pixelMetres) {
  float beds = height * 1.7;
  float within = fract(beds);
  float tone = fract(floor(beds) * 0.618);
  float sharp = clamp01(1.0 - pixelMetres * 5.0);
  float crease = smoothstep(0.0, 0.3 * clamp01(worn + 0.5 * tone - 0.5) + 1e-3, within) * smoothstep(1.0, 0.97 - pixelMetres * 3.0, within);
  return vec2(mix(1.0, (0.75 + 0.55 * tone) * (0.6 + 0.4 * crease) * (0.85 + 0.4 * within), sharp), (within - 0.5) * sharp);
}
