#include "display"
#include "lighting"
#include "ripples"
#include "shadow"
#include "shore-mirror"
#include "sky-gradient"

uniform sampler2D uShoreMirror;
// The colour of deep water, and how quickly it hides the bed, a metre.
uniform vec4 uWater;
// The depth that foam reaches out to, and how rough the breeze makes the surface.
uniform vec2 uSurf;
uniform vec3 view_position;

varying vec3 vPosition;
varying vec4 vWave;
varying vec3 vKeyLight;
varying vec4 vShadow;
varying vec4 vHaze;
#ifdef LAND_FEATURES
  varying vec4 vPaint;
  varying vec3 vGlow;
  varying vec2 vFlow;
#endif

#include "toon-water"

vec3 reflection(vec3 ray) {
  vec4 cloud = cloudsAt(ray);
  vec4 shore = textureLod(uShoreMirror, mirrorPlace(ray), 0.0);
  vec3 sky = skyGradient(ray) * (1.0 - cloud.a) + cloud.rgb;
  return sky * (1.0 - shore.a) + shore.rgb * shore.rgb / max(shore.a, 0.01);
}

// Lines of bubbles that run in to the shore and thin out behind, and flecks on the highest crests.
float foamAt(vec2 world, float depth) {
  if (depth > uSurf.x && vWave.z < 0.07) return 0.0;
  vec4 broad = noiseAt(world / 32.0);
  vec4 fine = textureLod(uNoise, world * 0.5 + 0.1 * broad.g, 1.0);
  float lace = 0.5 * fine.b + 0.2 * fine.g + 0.3 * fine.a;
  float shallow = 1.0 - clamp01(depth / uSurf.x);
  float lap = sin(shallow * 7.0 - uTime * 1.3 + broad.r * 14.0) * 0.5 + 0.5;
  float shore = sqrt(shallow) * (0.5 * lap * lap + 0.5 * shallow * shallow * shallow) * (0.6 + broad.g);
  float crest = smoothstep(0.07, 0.3, vWave.z) * broad.a * (0.25 + 0.4 * uRain);
  // Even thick foam is a net with water in its holes.
  float foam = max(shore, crest);
  float net = smoothstep(-0.08, 0.3, foam + lace - 0.88) * clamp01(8.0 * foam) * clamp(2.6 * lace - 0.9, 0.15, 0.8);
  // A faint scum joins the patches, which alone would look like painted dashes.
  return max(net, 0.3 * square(shallow) * (0.3 + lace));
}

// A colour and its opacity.
vec4 naturalWater(vec2 world, float depth) {
  vec3 toEye = view_position - vPosition;
  float range = length(toEye);
  toEye /= range;
  vec2 drops = uRain > 0.0 && range < 22.0 ? rainRings(world) * (0.3 * (1.0 - range / 22.0)) : vec2(0.0);
  vec2 wake = uRings[0].w > 0.0 && range < 12.0 ? swimmerRings(vPosition.xz) : vec2(0.0);
  vec2 slope = vWave.xy * 0.3 + breezeRipples(world, range) * uSurf.y + drops + wake;
  vec3 normal = normalize(vec3(-slope.x, 1.0, -slope.y));

  vec3 key = vKeyLight * quickShadow(vShadow);
  vec3 daylight = uSkyLight + key * (0.7 * uKeyDirection.y);
  vec3 body = mix(uWater.rgb, vec3(0.012, 0.017, 0.026), 0.6 * uRain) * daylight * (1.0 + 1.2 * vWave.z);
  float facing = abs(dot(normal, toEye));

  if (toEye.y < 0.0) {
    // From below, the sky shows through a window overhead, and all round it the surface mirrors the depths.
    float wavering = 2.5 * dot(slope, toEye.xz);
    vec3 sky = daylight * vec3(0.3, 0.56, 0.66) * (1.0 + 2.0 * wavering);
    return vec4(mix(uSubmerged.rgb * (1.0 + 2.0 * wavering), sky, smoothstep(0.6, 0.7, facing + wavering)), 1.0);
  }

  vec3 ray = reflect(-toEye, normal);
  ray.y = abs(ray.y);
  // A little more than water really mirrors, since the sky here is not as bright as a real one.
  float mirrored = mix(0.1 + 0.17 * uNightVision, 0.95, square(square(1.0 - facing)));
  // The shallows are stained too, and at night hide their bed, or they could not be told from the shore.
  float murky = 1.0 - exp(-uWater.a * (depth + min(2.0 * depth, 0.3) + 1.6 * uNightVision) * (1.0 + 0.6 / (toEye.y + 0.25)));
  float opacity = mix(murky, 1.0, mirrored);
  vec3 colour = (body * (murky * (1.0 - mirrored)) + reflection(ray) * mirrored * (1.0 - 0.25 * uRain)) / opacity;

  // Far ripples blur together, so the glitter spreads into a path.
  float spread = 0.0006 + 0.012 * smoothstep(5.0, 120.0, range);
  float miss = 1.0 - dot(ray, uKeyDirection);
  float glitter = exp(-miss / spread) * 0.12 * inversesqrt(spread) + 0.06 * exp(-miss * 30.0);
  vec3 sparkle = key * (glitter * (0.25 + mirrored) * square(clamp01(1.0 - 2.0 * uCloudVeil)));
  opacity = min(1.0, opacity + luminance(sparkle));

  float foam = foamAt(world, depth) * 0.8 * smoothstep(90.0, 30.0, range);
  // An even sky looks the same however a ring bends it, so the flank that is turned from the eye catches the light.
  vec2 rings = drops * clamp01(2.0 - range / 7.0) + 0.3 * wake;
  foam = max(foam, min(0.45, 2.2 * (dot(rings, toEye.xz) + 0.35 * length(rings))));
  colour = mix(colour + sparkle, daylight * 0.62, foam / max(opacity, foam));
  return vec4(colour, max(opacity, foam) * smoothstep(0.0, 0.035, depth));
}

void main() {
  vec2 world = worldOf(vPosition.xz);
  float depth = vWave.w;
  #if defined(TOON) && defined(LAND_FEATURES)
    vec4 water = toonWater(world, depth, distance(vPosition, uEye), mix(uWater.rgb, vPaint.rgb, vPaint.a), vGlow, vFlow);
  #else
    vec4 water = naturalWater(world, max(depth, 0.0));
  #endif
  if (depth <= 0.0) discard;
  gl_FragColor = vec4(toDisplayDithered(mix(water.rgb, vHaze.rgb, vHaze.a)), 1.0) * water.a;
}
