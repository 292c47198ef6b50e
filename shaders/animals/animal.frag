#include "display"
#include "lamps"
#include "lighting"
#include "shadow"

// The light that its eyes throw back (rgb), and tiles of grain to a metre of its coat (a).
uniform vec4 uCoat;
uniform vec3 view_position;

varying half3 vNormal;
// Alpha is the finish. From the highest: fur, bare, wet, and an eye.
varying half4 vColour;
varying half3 vKeyLight;
varying vec4 vShadow;
varying half4 vHaze;
varying vec3 vToEye;
varying vec3 vPlace;

void main() {
  #ifdef SHADOW_PASS
    gl_FragColor = vec4(1.0);
  #else
    half grain = texture(uNoise, vPlace.xy * uCoat.a).a - 0.5;
    half fur = step(0.5 * (COAT_FUR + COAT_BARE), vColour.a);
    half3 normal = normalize(vNormal);
    half3 toEye = normalize(vToEye);
    half facing = clamp01(dot(normal, toEye));
    half3 key = vKeyLight * softShadow(vShadow);

    // Light creeps round fur, and catches in it at the outline. A little from the front keeps a face readable in shade.
    half lit = clamp01((dot(normal, uKeyDirection) + 0.25 + 0.3 * grain * fur) / 1.25);
    half3 light = ambientLight(normal) + key * lit + luminance(uSkyLight) * vec3(0.34, 0.3, 0.24) * facing;
    half outline = fur * square(square(1.0 - facing)) * (1.0 + grain);
    light += outline * (uSkyLight + key * (0.3 + 1.4 * clamp01(-dot(toEye, uKeyDirection))));
    half3 colour = wetted(vColour.rgb, 0.5 * uWetness * fur) * (1.0 + 0.5 * grain * fur) * light;

    half glint = smoothstep(0.965, 0.985, dot(normal, normalize(toEye + vec3(0.0, 0.4, 0.0) + 0.2 * uKeyDirection)));
    colour += step(vColour.a, 0.5 * (COAT_BARE + COAT_WET)) * glint * mix(1.2, 0.2, vColour.a / COAT_WET) * (uSkyLight + 0.3 * key);
    colour = mix(colour, vHaze.rgb, vHaze.a);
    half3 eyeshine = uCoat.rgb * (step(vColour.a, 0.5 * COAT_WET) * (0.04 + 1.3 * square(square(facing * facing))) * (1.0 - vHaze.a));
    half3 lamplit = vColour.rgb * lampLight(view_position - vToEye, normal, 0.25 + outline) * (1.0 - vHaze.a);
    gl_FragColor = vec4(toDisplay(colour, eyeshine + lamplit), 1.0);
    #ifdef PEEKING
      if (vPlace.z < 0.0) discard;
    #endif
  #endif
}
