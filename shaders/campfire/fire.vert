#include "fire-instance"
#include "fire-varyings"
#include "haze"
#include "perception"
#include "plant-light"
#include "tone-curve"
#include "wind"

// A corner of a square, and the square's number. Each square has a place of its own in the fire, and faces the point
// between the eyes, so the fire has depth in a headset and no side that it is flat from.
attribute vec3 aPosition;
uniform mat4 matrix_projection;
uniform vec4 viewport_size;

const float SMOKE_METRES = 30.0;

// How far through its life a square is, and numbers that are new in each life.
struct Life {
  float age;
  vec4 luck;
};

Life lifeOf(float lives, float phase) {
  float lived = timesRound(lives) + phase + aBurn.z;
  return Life(fract(lived), hash4(uvec3(aPosition.z, mod(floor(lived), lives), aBurn.z * 4096.0)));
}

vec3 downwind() {
  return vec3(uWindDirection.x, 0.0, uWindDirection.y);
}

float pixelAt(vec3 position) {
  return 2.0 * distance(position, uEye) / (matrix_projection[1][1] * viewport_size.y);
}

// The corner of a square that faces the eye, drawn out along `axis` for as much of that as the eye can see.
vec3 cornerOf(vec3 middle, vec3 axis, float radius) {
  vec3 toEye = normalize(uEye - middle);
  vec3 side = normalize(cross(axis, toEye) + 1e-5);
  vec3 up = cross(toEye, side);
  return middle + side * (aPosition.x * radius) + (axis + up * max(radius - dot(axis, up), 0.0)) * aPosition.y;
}

vec3 smoke(float number) {
  Life life = lifeOf(30.0, number / float(SMOKE_PUFFS));
  float age = life.age;
  float scale = sqrt(aFire.w);
  float climb = SMOKE_METRES * scale * age * sqrt(age);
  // It leaves the fire upright, and bends over as it slows.
  float lean = 0.3 * min(uWindStrength, 3.0) * (0.45 + age);
  float radius = (0.2 + 0.1 * life.luck.x) * aFire.w + 0.125 * climb;
  vec2 meander = sin(vec2(7.0, 11.0) * age - TAU * vec2(timesRound(41.0), timesRound(57.0))) * 0.4 + life.luck.yz - 0.5;
  vec3 middle = aFire.xyz + (vec3(0.0, 1.0, 0.0) + downwind() * lean) * (climb * inversesqrt(1.0 + lean * lean));
  middle += vec3(meander.x * radius, (0.3 + 0.35 * aBurn.x) * aFire.w, meander.y * radius);

  float range = distance(middle, uEye);
  // From afar it is a tall, plain column. From beneath, that would cover the view many times over, so it thins sooner.
  float afar = smoothstep(6.0, 45.0, distance(aFire.xyz, uEye) / scale);
  float opacity = smoothstep(0.0, 0.1, age) * clamp01((1.0 - age / mix(0.45, 1.0, afar)) * (1.0 + 0.8 * afar)) * mix(0.45, 0.85, afar);
  // A puff goes before it could fill the view.
  opacity = min(opacity * aBurn.y * (1.0 + 0.5 * uRain) * smoothstep(1.5, 3.5, range / radius), 0.9);
  vec3 daylight = 0.7 * uSkyLight + keyLightAt(middle, climb + 2.0, 0.0) * (0.25 + 0.45 * backlight(middle));
  vec3 firelight = vec3(0.34, 0.1, 0.022) * (aBurn.w * (0.1 + aBurn.x) / (1.0 + 0.4 * square(climb / aFire.w)));
  vec4 haze = hazeAt(middle);
  vec3 shown = encoded(perceived(mix(daylight * vec3(0.85, 0.88, 0.95), haze.rgb, haze.a), firelight * (1.0 - haze.a)));
  vColour = vec4(shown, 1.0) * (opacity * (1.0 - square(haze.a)));
  vec2 spun = turn(aPosition.xy, TAU * life.luck.w + 5.0 * (life.luck.x - 0.5) * sqrt(age));
  vNoise = vec4(spun * 0.1 + life.luck.xy, spun * 0.14 + life.luck.zw + 0.4 * age);
  vRagged = 1.0;
  return cornerOf(middle, vec3(0.0, 1e-3, 0.0), 1.35 * radius);
}

// The air round the flames, which is also all that shows of them from far off.
vec3 halo() {
  vec3 middle = aFire.xyz + vec3(0.0, (0.2 + 0.3 * aBurn.x) * aFire.w, 0.0);
  float range = distance(middle, uEye);
  float radius = aFire.w * (0.6 + 0.8 * aBurn.x);
  float pulse = 0.75 + 0.5 * noiseAt(vec2(timesRound(260.0), aBurn.z)).r;
  float strength = (0.2 + 0.25 * smoothstep(8.0, 60.0, range)) * pulse * min(0.3 + aBurn.x, 1.0) * aBurn.w;
  vColour = vec4(1.0, 0.4, 0.1, 0.0) * (strength * smoothstep(0.8, 2.0, range / radius) * (1.0 - hazeAt(middle).a));
  // It is drawn nearer, and smaller to match, so that the ground does not cut it off.
  float nearer = max(1.0 - 1.3 * radius / range, 0.3);
  return cornerOf(mix(uEye, middle, nearer), vec3(0.0, 1e-3, 0.0), max(radius, 5.0 * pixelAt(middle)) * nearer);
}

vec3 flame(float number) {
  // The outer tongues are short, and the inner tall.
  float outward = sqrt((number + 0.5) / float(FLAME_TONGUES));
  Life life = lifeOf(520.0 + 19.0 * number, 0.618 * number);
  float swell = sin(0.5 * TAU * life.age);
  float burn = aBurn.x * (1.0 - 0.2 * uRain);
  float height = burn * mix(1.45, 0.42, outward) * (0.7 + 0.5 * life.luck.x) * (0.55 + 0.6 * life.age);
  vec2 foot = turn(vec2(0.25 * outward, 0.0), 2.4 * number + life.luck.y);
  // The draught draws them together, and the wind lays them over.
  vec3 axis = vec3(-0.55 * foot.x, height, -0.55 * foot.y);
  axis += downwind() * (height * min(0.12 * windAt(gustAt(aFire.xz)), 0.6));
  vec3 middle = vec3(foot.x, 0.06 + dot(foot, aLie.xy) + 0.2 * burn * square(life.age) * (1.0 - outward), foot.y) + 0.5 * axis;
  middle = aFire.xyz + middle * aFire.w;

  float halfWidth = mix(0.29, 0.17, outward) * sqrt(min(burn, 1.5));
  vec2 metres = aPosition.xy * vec2(halfWidth, 0.5 * height);
  vNoise.xy = metres * vec2(0.3, 0.24) + life.luck.zw - vec2(0.0, fract(timesRound(230.0)));
  vNoise.zw = metres * vec2(0.75, 0.36) + life.luck.wz - vec2(0.0, fract(timesRound(470.0)));
  vColour = vec4(mix(1.1, 0.8, outward) * (0.45 + 0.55 * swell), 0.0, 0.0, min(2.0 * swell, 1.0) * min(8.0 * burn, 1.0));
  vColour.a *= (1.0 - hazeAt(middle).a) * smoothstep(0.15, 0.5, distance(middle, uEye));
  vCorner.z = 1.0;
  return cornerOf(middle, 0.5 * aFire.w * axis, halfWidth * aFire.w);
}

vec3 sparkAt(Life life, float age) {
  float climb = (1.2 + 3.8 * square(life.luck.x)) * age * (1.3 - 0.3 * age);
  vec2 whirl = sin(age * (5.0 + 7.0 * life.luck.zw) + TAU * life.luck.wy) * 0.2 + (life.luck.yz - 0.5) * 1.1;
  vec3 way = vec3(whirl.x * age, climb, whirl.y * age) + downwind() * (0.3 * uWindStrength * climb * age);
  return aFire.xyz + (way + vec3(0.3 * life.luck.z - 0.15, 0.25, 0.3 * life.luck.w - 0.15)) * aFire.w;
}

vec3 spark(float number) {
  Life life = lifeOf(210.0 + 5.0 * number, 0.618 * number);
  vec3 middle = sparkAt(life, life.age);
  // Nothing is drawn thinner than a pixel, or it would flicker; it is made fainter instead.
  float radius = max(0.008, 1.6 * pixelAt(middle));
  float flies = step(fract(17.0 * life.luck.y), 0.06 + 0.6 * aBurn.x - 0.3 * uRain);
  float glow = flies * smoothstep(0.0, 0.05, life.age) * (1.0 - square(life.age)) * (0.75 + 0.25 * sin(40.0 * life.age + number));
  vColour = vec4(mix(vec3(2.4, 1.5, 0.5), vec3(2.0, 0.5, 0.06), life.age), 0.0) * (glow * sqrt(0.008 / radius) * (1.0 - hazeAt(middle).a));
  return cornerOf(middle, middle - sparkAt(life, life.age - 0.009), radius);
}

void main() {
  vCorner = vec3(aPosition.xy, 0.0);
  vNoise = vec4(0.0);
  vRagged = 0.0;
  float afterSmoke = aPosition.z - float(SMOKE_PUFFS);
  float afterHalo = afterSmoke - float(FIRE_HALOS);
  float afterFlames = afterHalo - float(FLAME_TONGUES);
  vec3 position;
  if (afterSmoke < 0.0) position = smoke(aPosition.z);
  else if (afterHalo < 0.0) position = halo();
  else if (afterFlames < 0.0) position = flame(float(FLAME_TONGUES) - 1.0 - afterHalo);
  else position = spark(afterFlames);
  bool unseen = (vCorner.z > 0.5 ? vColour.a : vColour.r + vColour.a) < 0.004;
  gl_Position = unseen ? NOWHERE : matrix_viewProjection * vec4(position, 1.0);
}
