#include "billboard-varyings"
#include "horizon"
#include "plant-instance"
#include "plant-light"
#include "haze"
#include "wind"

// A corner, and the plant's place in this instance's row of the list.
attribute vec3 aPosition;
uniform mat4 matrix_viewProjection;
uniform mat4 matrix_projection;
uniform vec4 viewport_size;

uniform sampler2DArray uBillboardCorners;

const float HIGH_VIEW_SINE = 0.68;
const float LOST_IN_HAZE = 0.99;
const float PICTURE_HEIGHT = 256.0;

void main() {
  ListedPlant listed = listedPlant(ROW_PLANTS * gl_InstanceID + int(aPosition.z));
  PlantInstance plant = plantInstance(listed);
  vec4 frame = uPlants[plant.row + 3];
  float shown = fadedIn(plant.range, uPlants[plant.row + 2].w);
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
  // Half of them are mirrored, which doubles the shapes.
  float mirror = listed.pose.x > 0.5 ? -1.0 : 1.0;
  float layer = frame.z + 2.0 * listed.kind.y;
  float high = smoothstep(0.3, 0.85, toViewer.y / HIGH_VIEW_SINE);
  // The edge is cut at half alpha, so the view that has the larger share holds all that shows.
  ivec3 side = ivec3(step(0.0, aPosition.x), 0, layer + step(0.5, high));
  vec2 foot = texelFetch(uBillboardCorners, side, 0).rg;
  vec2 head = texelFetch(uBillboardCorners, side + ivec3(0, 1, 0), 0).rg;
  // Most far trees show only their tops.
  float cut = 0.5 + (hidden - 0.5) / (2.0 * frame.y) - toViewer.y;
  float raised = aPosition.y > 0.0 ? 1.0 : clamp01((cut - foot.y) / (head.y - foot.y + 1e-4));
  vec2 corner = mix(foot, head, raised);
  mat2x3 axes = mat2x3(right * (frame.x * mirror * plant.stretch), up * frame.y) * plant.size;
  vec3 footPlace = middle + axes * (foot * 2.0 - 1.0);
  vec3 headPlace = middle + axes * (head * 2.0 - 1.0);
  // A picture can lean only from side to side.
  vec2 tilt = right.xz * dot(tiltOf(listed), right.xz);
  vec3 position = plant.root + tilted(mix(footPlace, headPlace, raised) - plant.root, tilt);
  position.xz += uWindDirection * (0.3 * trunkSway(plant.quirk * TAU) * uWindStrength * uPlants[plant.row].x * corner.y * plant.size);

  float pixels = frame.y * plant.size / plant.range * matrix_projection[1][1] * viewport_size.y;
  vec4 air = airAt(middle);
  // The whole picture's ends are lit, so that what shows keeps its light however much is trimmed.
  vec2 heights = vec2(foot.y, head.y) * plant.size;
  vec3 sunward = uKeyDirection * (0.3 * plant.size);
  vPlace = vec3(corner, mix(neighbourShade(plant.woods, heights.x), neighbourShade(plant.woods, heights.y), raised));
  vKeyLight = mix(keyLightAt(footPlace + sunward, heights.x, 0.0), keyLightAt(headPlace + sunward, heights.y, 0.0), raised);
  vPicture = vec4(layer, high, log2(PICTURE_HEIGHT / pixels), plant.glow);
  vColour = vec4(wetted(plant.colour, 0.4 * uWetness), shown);
  vKeyDirection = vec4(dot(uKeyDirection, right) * mirror, dot(uKeyDirection, up), dot(uKeyDirection, toViewer), backlight(middle));
  // Mist thins faster than a blend from foot to head would, so it is taken nearer the middle.
  vHaze = misted(air, mix(position, middle, 0.4));
  vKind = vec2(plant.bare, !plant.stone);
  gl_Position = air.a > LOST_IN_HAZE ? NOWHERE : matrix_viewProjection * vec4(position, 1.0);
}
