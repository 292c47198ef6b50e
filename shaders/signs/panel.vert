#include "basics"

attribute vec3 aPosition;
// The middle and the half size, in the panel's own units, with y down.
attribute vec4 aBox;
// A letter's or a picture's corners in its texture, or a box's corner radius.
attribute vec4 aDetail;
attribute vec4 aColour;
// What it is (x) and what it is tied to (y), and its place in the map's picture (zw).
attribute vec4 aKind;

uniform mat4 matrix_viewProjection;
// The panel's middle; one unit to the right; one unit down; and the two ends of the ray.
// Their w's: its opacity; the cursor's x and y; and whether the ray and the cursor show.
uniform vec4 uPanel[5];
// The player's place in the map's picture (xy), their heading in radians (z), and the map's radius in the picture (w).
uniform vec4 uMapView;

varying vec2 vOffset;
varying vec2 vUv;
varying vec4 vColour;
varying vec4 vShape;

void main() {
  int shape = int(aKind.x);
  int tie = int(aKind.y);
  vec2 middle = aBox.xy;
  vColour = vec4(aColour.rgb, aColour.a * uPanel[0].w);
  if (tie == TIE_CURSOR) {
    middle += vec2(uPanel[1].w, uPanel[2].w);
    vColour.a *= uPanel[4].w;
  } else if (tie == TIE_NORTH) {
    middle += turn(vec2(0.0, -MAP_UNITS), -uMapView.z);
  } else if (tie == TIE_MAP) {
    vec2 away = (fract(aKind.zw - uMapView.xy + 0.5) - 0.5) / uMapView.w;
    middle += turn(vec2(away.y, -away.x), -uMapView.z) * MAP_UNITS;
    vColour.a *= smoothRamp(0.95, 0.88, length(away));
  }
  bool letter = shape == SHAPE_LETTER;
  bool picture = shape == SHAPE_PICTURE;
  // A shape's square has a margin for its edge to fade in.
  vOffset = aPosition.xy * (aBox.zw + (letter ? 0.0 : 2.0));
  vShape = vec4(aBox.zw, picture ? 10.0 : aDetail.x, aKind.x);
  vec2 ahead = turn(vOffset, uMapView.z) * (uMapView.w / MAP_UNITS);
  vUv = letter || picture ? mix(aDetail.xy, aDetail.zw, aPosition.xy * 0.5 + 0.5) : uMapView.xy + vec2(-ahead.y, ahead.x);

  if (shape == SHAPE_RAY) {
    vec3 along = mix(uPanel[3].xyz, uPanel[4].xyz, aPosition.x * 0.5 + 0.5);
    vec3 side = normalize(cross(uPanel[4].xyz - uPanel[3].xyz, along - uEye) + 1e-6);
    vOffset = aPosition.xy;
    gl_Position = uPanel[3].w > 0.5 ? matrix_viewProjection * vec4(along + side * aPosition.y * 0.003, 1.0) : NOWHERE;
    return;
  }
  vec3 position = uPanel[0].xyz + uPanel[1].xyz * (middle.x + vOffset.x) + uPanel[2].xyz * (middle.y + vOffset.y);
  gl_Position = matrix_viewProjection * vec4(position, 1.0);
}
