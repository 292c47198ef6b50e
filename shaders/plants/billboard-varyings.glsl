// The place in the picture, and the shade of neighbours.
varying vec3 vPlace;
varying vec3 vKeyLight;
// The side view's layer, how much of the high view to blend in, the mip level, and the plant's glow.
flat varying vec4 vPicture;
// The plant's colour, and how far it has faded in.
flat varying vec4 vColour;
// The key light's direction in the picture's own axes, and how much it shines from behind.
flat varying vec4 vKeyDirection;
flat varying vec4 vHaze;
// 1 if it is bare (x), and if its tinted parts are leaves, not stone (y).
flat varying vec2 vKind;
