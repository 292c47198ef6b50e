#include "impostor-varyings"
#include "cutout"
#include "horizon"
#include "plant-instance"
#include "plant-light"
#include "haze"
#include "lamps"
#include "wind"

// Left or right (x); the foot, waist or head, from 0 to 2 (y); and the plant's place in this instance's row of the list.
// A SOLID draw has only the cores, each a square from −1 to 1, which hide the woods behind them before they are shaded.
attribute vec3 aPosition;
uniform mat4 matrix_viewProjection;
uniform mat4 matrix_projection;
uniform vec4 viewport_size;

// vegetation/sim/impostors.ts and impostor-outline.ts describe it.
uniform sampler2DArray uImpostorOutlines;

// The next ring's picture wipes down over the last in this much of the sine of the viewer's altitude.
const float WIPE_SINE = 0.03;
// The next side's does in this share of the angle between them.
const float WIPE_SHARE = 0.1;
const float LOST_IN_HAZE = 0.99;
// A GPU hides blocks of pixels, and the core of a smaller picture would fill none.
const float LEAST_CORED_RADIANS = 0.06;

// A corner of the outline, raised along its side to the height `cut`.
vec2 cornerOf(vec3 across, vec3 heights, float cut) {
  float y = clamp(cut, aPosition.y < 0.5 ? heights.x : aPosition.y < 1.5 ? heights.y : heights.z, heights.z);
  vec2 along = clamp01((y - heights.xy) / (heights.yz - heights.xy + 1e-4));
  return vec2(across.x + dot(across.yz - across.xy, along), y);
}

void main() {
  ListedPlant listed = listedPlant(ROW_PLANTS * gl_InstanceID + int(aPosition.z));
  PlantInstance plant = plantInstance(listed);
  vec3 frame = plant.frame;
  float shown = fadedIn(plant.range, plant.meshEnd);
  #ifdef SOLID
    if (shown < 1.0 || plant.size < LEAST_CORED_RADIANS * plant.range) {
      gl_Position = NOWHERE;
      return;
    }
  #endif
  float hidden = (hiddenUpTo(plant.root.xz, (frame.x + 0.1) * plant.stretch * plant.size) - plant.root.y) / plant.size;
  if (shown * plant.size <= 0.0 || hidden > 1.05) {
    gl_Position = NOWHERE;
    return;
  }

  vec3 middle = plant.root + vec3(0.0, 0.5 * plant.size, 0.0);
  vec3 toViewer = uEye - middle;
  // From below it stays upright: there is no picture of its underside.
  toViewer = normalize(vec3(toViewer.x, max(toViewer.y, 0.0), toViewer.z));
  float level = length(toViewer.xz) + 1e-4;
  vec3 right = vec3(toViewer.z + 1e-4, 0.0, -toViewer.x) / level;
  vec3 up = cross(toViewer, right);

  int card = int(frame.z + listed.kind.y);
  vec4 tops = 255.0 * texelFetch(uImpostorOutlines, ivec3(0, 2, card), 0);
  vec4 bottoms = 255.0 * texelFetch(uImpostorOutlines, ivec3(1, 2, card), 0);
  vec3 girth = 255.0 * texelFetch(uImpostorOutlines, ivec3(0, 3, card), 0).xyz;
  // The card grows from one ring's frame into the next, so that the plant keeps its foot and its top whichever shows.
  vec3 risen = clamp01((RING_COSINES - level) / (RING_COSINES - vec3(RING_COSINES.yz, 0.0)));
  float unit = (frame.x + frame.y) / FRAME_STEPS;
  float top = unit * (tops.x + dot(vec3(tops.yz, girth.x) - tops.xyz, risen));
  float bottom = -unit * (bottoms.x + dot(vec3(bottoms.yz, girth.x) - bottoms.xyz, risen));

  // Neighbours change ring at different angles, so that no line of change runs through the woods.
  vec2 passed = clamp01((toViewer.y - RING_CHANGES - 0.06 * (plant.quirk - 0.5)) / WIPE_SINE + 0.5);
  float rising = fract(passed.x + passed.y);
  vec3 counts = floor(bottoms.w * RING_SHARES + 0.6);
  // The first layer and the count of this ring, and of the next if it is wiping in.
  vec2 ring = vec2(floor(passed.x + passed.y), ceil(passed.x + passed.y));
  vec2 first = frame.z + round(tops.w) + counts.x * step(0.5, ring) + counts.y * step(1.5, ring);
  vec2 count = mix(mix(counts.xx, counts.yy, step(0.5, ring)), counts.zz, step(1.5, ring));
  vec2 seenFrom = count * fract(atan(right.z, right.x) / TAU - listed.pose.x) + 0.5;
  float turning = count.x > 1.0 ? fract(seenFrom.x + 0.5 * WIPE_SHARE) / WIPE_SHARE : 1.0;
  float wipe = rising > 0.0 ? rising : turning < 1.0 ? turning : 0.0;
  if (rising == 0.0) seenFrom += vec2(-0.5, 0.5) * WIPE_SHARE;
  // A half keeps these whole numbers clear of rounding.
  vec2 layers = first + floor(mod(floor(seenFrom) + 0.5, count));
  // One picture for all bearings serves half of the plants mirrored.
  float mirror = counts.x == 1.0 && listed.pose.x > 0.5 ? -1.0 : 1.0;

  ivec3 side = ivec3(step(0.0, aPosition.x), 0, layers.x);
  vec4 across = texelFetch(uImpostorOutlines, side, 0);
  vec4 heights = texelFetch(uImpostorOutlines, ivec3(step(0.0, aPosition.y), 1, side.z), 0);
  // Neither outline holds both views.
  bool wiping = wipe > 0.0;
  // Most far trees show only their tops.
  float cut = (hidden - bottom) / (top - bottom) - toViewer.y;
  #ifdef SOLID
    vec2 corner = wiping ? vec2(0.5) : vec2(across.a, heights.a);
  #else
    vec2 corner = cornerOf(wiping ? vec3(side.x) : across.xyz, wiping ? vec3(0.0, 0.5, 1.0) : heights.xyz, cut);
  #endif
  float upward = mix(bottom, top, corner.y);
  vec3 offset = right * (unit * girth.x * mirror * plant.stretch * (2.0 * corner.x - 1.0)) + up * (upward * mix(plant.stretch, 1.0, level) - 0.5 * level);
  // From high above, all that shows is the crown, and it strays as a whole.
  offset.xz += turn((girth.yz - 128.0) / 255.0, listed.pose.x * TAU) * (plant.stretch * mix(upward / top, 0.65, risen.y));
  vec3 place = middle + offset * plant.size;
  // A picture can tilt only from side to side.
  vec2 tilt = right.xz * dot(tiltOf(listed), right.xz);
  vec3 position = plant.root + tilted(place - plant.root, tilt);
  position.xz += uWindDirection * (0.3 * trunkSway(plant.quirk * TAU) * uWindStrength * plant.wind.x * corner.y * plant.size);
  #ifdef SOLID
    // Just before its own picture, so that it hides the middle of that too.
    position += normalize(uEye - position) * 0.2;
  #endif

  float halfHeight = 0.5 * (top - bottom) * plant.size;
  float pixels = halfHeight / plant.range * matrix_projection[1][1] * viewport_size.y;
  float mip = log2(IMPOSTOR_HEIGHT / pixels);
  vec4 air = airAt(middle);
  // The whole picture's ends are lit, so that what shows keeps its light however much is trimmed.
  vec3 reach = up * halfHeight;
  vec3 sunward = middle + uKeyDirection * (0.3 * plant.size);
  vKeyLight = mix(keyLightAt(sunward - reach, 0.0, 0.0), keyLightAt(sunward + reach, plant.size, 0.0), corner.y);
  vPlace = vec3(corner, layers.x);
  vColour = vec4(wetted(plant.colour, 0.4 * uWetness), shown);
  vKeyDirection = vec4(dot(uKeyDirection, right) * mirror, dot(uKeyDirection, up), dot(uKeyDirection, toViewer), backlight(middle));
  vNext = vec2(layers.y - layers.x, wiping ? corner.y + wipe - 1.0 : -1.0);
  // Mist thins faster than a blend from foot to head would, so it is taken nearer the middle.
  vec4 haze = misted(air, mix(position, middle, 0.4));
  vHaze = vec4(haze.rgb * haze.a, 1.0 - haze.a);
  #ifdef LAMPS
    // A card's corners lie far outside its crown.
    vLamps = lampLight(mix(position, middle, 0.6), vec3(0.0), 0.4) * vHaze.a;
  #endif
  vPicture = vec4(mip, neighbourShade(plant.woods, corner.y * plant.size), !plant.stone, plant.glow * uExposure * vHaze.a);
  vCoverage = coverageRamp(2.2 * exp2(max(-mip, 0.0)), plant.bare);
  // Far off, the edge is cut wider, or a conifer's tip would part from its tree.
  if (!plant.bare) vCoverage.y += 0.05 * clamp(mip - 1.0, 0.0, 3.0) * vCoverage.x;
  gl_Position = air.a > LOST_IN_HAZE ? NOWHERE : matrix_viewProjection * vec4(position, 1.0);
}
