#include "clouds"
#include "sky-gradient"

#ifdef VALLEY_CLOUD
  // The light that comes out of the valleys' cloud, where it is lit by this share of the key light.
  half3 valleyCloudLight(half lit) {
    return 0.62 * uSkyLight + 0.3 * luminance(uSkyLight) + uKeyLight * (lit * (0.14 + 0.2 * uKeyDirection.y));
  }

  // How much of a point the cloud in the valleys hides. It is a level slab, thin at its top.
  float inValleyCloud(vec3 position) {
    vec2 under = uValleyCloud.x - vec2(position.y, uEye.y);
    float sunk = max(under.x, 0.0) + max(under.y, 0.0);
    float metres = distance(position, uEye) * sunk / (abs(under.x) + abs(under.y) + 1e-3);
    return (1.0 - exp(-metres * uValleyCloud.y * sunk / (sunk + uValleyCloud.z))) * (1.0 - uSubmerged.w);
  }

  // Puts that cloud before the `air`. From above, it is itself seen through the air.
  vec4 valleyClouded(vec4 air, vec3 position) {
    float above = clamp01((uEye.y - uValleyCloud.x) / uValleyCloud.z);
    float sunward = max(dot(normalize(position - uEye), uSunDirection), 0.0);
    vec3 light = valleyCloudLight(0.5) + uSunGlow * (0.06 / (1.08 - sunward));
    // In fog the weather has its own light.
    light = mix(light, air.rgb, max(above * air.a, uFogginess));
    float hidden = inValleyCloud(position);
    float amount = air.a + hidden * (1.0 - air.a);
    return vec4(mix(air.rgb, light, hidden / (amount + 1e-6)), amount);
  }
#endif

#ifdef FAR_LAND
  // Mountains stand high in the sky, so weather that hides them must leave the clouds there, and not a bare outline.
  // An overcast sky takes their peaks first.
  vec4 amongClouds(vec4 haze, vec3 position) {
    float range = distance(position, uEye);
    vec2 place = position.xz / CUMULUS_TILE + uCumulusDrift;
    float rags = noiseAt(2.0 * place).r + 0.5 * noiseAt(7.0 * place).g - 0.75;
    float deck = uCloudDeck.y * smoothRamp(-60.0, 130.0, position.y - uCloudDeck.x + 330.0 * rags) * smoothRamp(150.0, 700.0, range);
    float hidden = max(deck, smoothRamp(0.35, 1.0, range * uFogDensity));
    vec3 direction = (position - uEye) / range;
    vec4 cloud = cloudsAt(direction);
    vec3 sky = skyGradient(direction) * (1.0 - cloud.a) + cloud.rgb;
    #ifdef VALLEY_CLOUD
      sky = mix(sky, haze.rgb, inValleyCloud(position));
    #endif
    float amount = haze.a + hidden * (1.0 - haze.a);
    return vec4(mix(haze.rgb, sky, hidden / (amount + 1e-6)), amount);
  }
#endif
