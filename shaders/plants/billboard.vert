#include "plant-instance"
#include "plant-light"
#include "haze"
#include "wind"

attribute vec3 aPosition;
uniform mat4 matrix_viewProjection;
uniform mat4 matrix_projection;
uniform vec4 viewport_size;

// Texture coordinates, the side view's layer, and how much of the high view to blend in.
varying vec4 vPicture;
// The plant's colour, and how far it has faded in.
varying vec4 vColour;
// The key light's direction in the picture's own axes, and how much it shines from behind.
varying vec4 vKeyDirection;
// The key light, and the shade of neighbours.
varying vec4 vKeyLight;
varying vec4 vHaze;
// The mip level to read, and the plant's glow.
varying vec2 vMipGlow;

const float HIGH_VIEW_SINE = 0.68;
const float PICTURE_HEIGHT = 256.0;

void main() {
  PlantInstance plant = plantInstance();
  vec4 frame = uPlants[plant.row + 3];
  float shown = fadedIn(plant.range, uPlants[plant.row + 2].w);
  if (shown * plant.size <= 0.0) {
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
  float mirror = aPose.x > 0.5 ? -1.0 : 1.0;
  float top = aPosition.y * 0.5 + 0.5;
  vec3 position = middle + (right * (aPosition.x * frame.x * plant.stretch) + up * (aPosition.y * frame.y)) * plant.size;
  position.xz += uWindDirection * (0.3 * trunkSway(plant.quirk * TAU) * uWindStrength * uPlants[plant.row].x * top * plant.size);

  float height = top * plant.size;
  vPicture = vec4(aPosition.xy * vec2(mirror, 1.0) * 0.5 + 0.5, frame.z + 2.0 * aKind.y, smoothstep(0.3, 0.85, toViewer.y / HIGH_VIEW_SINE));
  vColour = vec4(wetted(plant.colour, 0.4 * uWetness), shown);
  vKeyDirection = vec4(dot(uKeyDirection, right) * mirror, dot(uKeyDirection, up), dot(uKeyDirection, toViewer), backlight(middle));
  vKeyLight = vec4(keyLightAt(position + uKeyDirection * (0.3 * plant.size), height, 0.0), neighbourShade(plant.woods, height));
  float pixels = frame.y * plant.size / plant.range * matrix_projection[1][1] * viewport_size.y;
  vMipGlow = vec2(log2(PICTURE_HEIGHT / pixels), plant.glow);
  vHaze = hazeAt(position);
  gl_Position = matrix_viewProjection * vec4(position, 1.0);
}
