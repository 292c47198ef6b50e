#include "impostor-varyings"
#include "cutout"
#include "horizon"
#include "plant-instance"
#include "plant-light"
#include "haze"
#include "wind"

// Left or right (x); the foot, waist or head, from 0 to 2 (y); and the plant's place in this instance's row of the list.
// A SOLID draw has only the cores, each a square from −1 to 1, which hide the woods behind them before they are shaded.
attribute vec3 aPosition;
uniform mat4 matrix_viewProjection;
uniform mat4 matrix_projection;
uniform vec4 viewport_size;

// vegetation/sim/impostor-outline.ts describes it.
uniform sampler2DArray uImpostorOutlines;

// The high view takes over at about this sine of the viewer's altitude. It wipes down the picture in this much more.
const float HIGH_VIEW_SINE = 0.39;
const float WIPE_SINE = 0.025;
// One side's picture wipes down over the last in this share of the angle between them.
const float WIPE_SHARE = 0.07;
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
  float hidden = (hiddenUpTo(plant.root.xz, frame.x * plant.stretch * plant.size) - plant.root.y) / plant.size;
  if (shown * plant.size <= 0.0 || hidden > 1.05) {
    gl_Position = NOWHERE;
    return;
  }

  vec3 middle = plant.root + vec3(0.0, 0.5 * plant.size, 0.0);
  vec3 toViewer = uEye - middle;
  // From below it stays upright: there is no picture of its underside.
  toViewer = normalize(vec3(toViewer.x, max(toViewer.y, 0.0), toViewer.z));
  vec3 right = normalize(vec3(toViewer.z, 0.0, -toViewer.x) + 1e-4);
  vec3 up = cross(toViewer, right);
  // The pictures go half-way round it, and serve again mirrored. With only one, its yaw says whether it is mirrored.
  float sides = 8.0 * fract(frame.z);
  float turns = fract(sides > 1.0 ? atan(right.z, right.x) / TAU - listed.pose.x : 0.5 * step(0.5, listed.pose.x));
  float seenFrom = 2.0 * sides * turns + 0.5 + 0.5 * WIPE_SHARE;
  float wipe = fract(seenFrom) < WIPE_SHARE ? fract(seenFrom) / WIPE_SHARE : 0.0;
  // This side and the next, as whole numbers kept clear of rounding by a half.
  vec2 views = mod(floor(seenFrom - WIPE_SHARE) + vec2(0.5, 1.5), 2.0 * sides);
  vec2 behind = step(sides, views);
  vec2 pictures = 2.0 * (floor(views) - sides * behind);
  float mirror = 1.0 - 2.0 * behind.x;
  float layer = floor(frame.z) + 2.0 * sides * listed.kind.y + pictures.x;
  // Neighbours change view at different angles, so that no line of change runs through the woods.
  float high = clamp01((toViewer.y - HIGH_VIEW_SINE - 0.12 * (plant.quirk - 0.5)) / WIPE_SINE);
  ivec3 side = ivec3(step(0.0, aPosition.x), 0, layer + floor(high));
  vec4 across = texelFetch(uImpostorOutlines, side, 0);
  vec4 heights = texelFetch(uImpostorOutlines, ivec3(step(0.0, aPosition.y), 1, side.z), 0);
  // Neither outline holds both views.
  bool rising = fract(high) > 0.0;
  bool wiping = rising || wipe > 0.0;
  // Most far trees show only their tops.
  float cut = 0.5 + (hidden - 0.5) / (2.0 * frame.y) - toViewer.y;
  #ifdef SOLID
    vec2 corner = wiping ? vec2(0.5) : vec2(across.a, heights.a);
  #else
    vec2 corner = cornerOf(wiping ? vec3(side.x) : across.xyz, wiping ? vec3(0.0, 0.5, 1.0) : heights.xyz, cut);
  #endif
  vec3 place = middle + (right * (frame.x * mirror * plant.stretch * (2.0 * corner.x - 1.0)) + up * (frame.y * (2.0 * corner.y - 1.0))) * plant.size;
  // A picture can lean only from side to side.
  vec2 tilt = right.xz * dot(tiltOf(listed), right.xz);
  vec3 position = plant.root + tilted(place - plant.root, tilt);
  position.xz += uWindDirection * (0.3 * trunkSway(plant.quirk * TAU) * uWindStrength * plant.wind.x * corner.y * plant.size);
  #ifdef SOLID
    // Just before its own picture, so that it hides the middle of that too.
    position += normalize(uEye - position) * 0.2;
  #endif

  float pixels = frame.y * plant.size / plant.range * matrix_projection[1][1] * viewport_size.y;
  float mip = log2(IMPOSTOR_HEIGHT / pixels);
  vec4 air = airAt(middle);
  // The whole picture's ends are lit, so that what shows keeps its light however much is trimmed.
  vec3 reach = up * (frame.y * plant.size);
  vec3 sunward = middle + uKeyDirection * (0.3 * plant.size);
  vKeyLight = mix(keyLightAt(sunward - reach, 0.0, 0.0), keyLightAt(sunward + reach, plant.size, 0.0), corner.y);
  // The lookup rounds the layer, which makes the wipe.
  vPlace = vec3(corner, layer + (rising ? 0.25 + 0.25 * (corner.y + high) : high));
  vColour = vec4(wetted(plant.colour, 0.4 * uWetness), shown);
  vKeyDirection = vec4(dot(uKeyDirection, right) * mirror, dot(uKeyDirection, up), dot(uKeyDirection, toViewer), backlight(middle));
  float flips = abs(behind.y - behind.x);
  vNextSide = vec4(flips * (1.0 - 2.0 * corner.x), pictures.y - pictures.x, wipe > 0.0 ? corner.y + wipe - 1.0 : -1.0, -2.0 * flips * vKeyDirection.x);
  // Mist thins faster than a blend from foot to head would, so it is taken nearer the middle.
  vHaze = misted(air, mix(position, middle, 0.4));
  vPicture = vec4(mip, neighbourShade(plant.woods, corner.y * plant.size), !plant.stone, plant.glow * uExposure * (1.0 - vHaze.a));
  vCoverage = coverageRamp(2.2 * exp2(max(-mip, 0.0)), plant.bare);
  // Far off, the edge is cut wider, or a conifer's tip would part from its tree.
  if (!plant.bare) vCoverage.y += 0.06 * clamp(mip - 1.0, 0.0, 3.0) * vCoverage.x;
  gl_Position = air.a > LOST_IN_HAZE ? NOWHERE : matrix_viewProjection * vec4(position, 1.0);
}
