import { colour, quantity, type Settings } from '../../../core/attributes';
import { type Colour, luminance, mixColours, rgb, scaleColour, setColour, toLinear } from '../../../core/math/colour';
import { clamp, lerp, ramp, saturate, smoothstep } from '../../../core/math/scalar';
import type { Point } from '../../../core/math/vector';
import type { WeatherState } from '../../weather/sim';
import type { Gaze } from './gaze';
import { blendPalettes, createPalette, palettesAttribute } from './palettes';
import type { SkyState } from './sky-state';
import { SplitTone, splitToneAttributes } from './split-tone';

export const daylightAttributes = {
  palettes: palettesAttribute,
  moonlight: colour('#8a99bd', 'The light of a high, full moon.'),
  hazeDistance: quantity(
    1150,
    [50, 50000],
    'm',
    'The depth of clear air that hides two thirds of what lies behind it. Mountains want about half of the land’s reach.',
  ),
  dawnMist: quantity(0.5, [0, 5], '', 'How much the haze thickens in the valleys while the sun is low.'),
  groundMist: quantity(
    1,
    [0, 5],
    '',
    'How much mist lies on lakes and low ground on clear nights, and into the morning.',
  ),
  sunHaze: quantity(1, [0, 5], '', 'How much the air glows towards a low sun.'),
  ...splitToneAttributes,
  exposure: quantity(1, [0.1, 8], '', 'Multiplies the brightness of everything.'),
  nightVision: quantity(0.75, [0, 1], '', 'How far colours drain to blue-grey in the dark.'),
  adaptation: quantity(1, [0, 1], '', 'How far the eye opens up to a view that is in shade, under trees or dark.'),
};

export type DaylightSettings = Settings<typeof daylightAttributes>;

/** The sun hands the land over to the moon at this height, where both give no light, so nothing jumps. */
const LAND_HANDOVER = -0.035;
/** Clouds stand high, and keep the sun for longer. */
const CLOUD_HANDOVER = -0.14;
/** Fog is shallow, so this share of the sun or the moon comes down through it. */
const THROUGH_FOG = 0.2;
/** A low sun is made brighter than this, but only rakes the land, so the eye closes no further for it. */
const NOON_SUN = 1.4;
const FLASH = rgb(0.75, 0.8, 1);
const GREY = rgb(0.9, 1, 1.16);
const WHITE = rgb(0.94, 1, 1.1);

function addLight(target: Colour, light: Colour, amount: number): void {
  setColour(target, target.r + light.r * amount, target.g + light.g * amount, target.b + light.b * amount);
}

/** The light and the colours of the air for one hour and weather, in linear light. */
export class Daylight {
  readonly palette = createPalette();
  readonly awayLow = rgb();
  readonly keyLight = rgb();
  /** What stands in for the key light in the shade of a hill: the glow of the sky round a low sun. */
  readonly shadeLight = rgb();
  readonly sunGlow = rgb();
  readonly sunDisc = rgb();
  readonly cloudDirect = rgb();
  readonly cloudAmbient = rgb();
  readonly groundMistLight = rgb();
  keyDirection!: Point;
  cloudDirection!: Point;
  moonGlow = 0;
  starlight = 0;
  nightVision = 0;
  readonly tone = new SplitTone();
  /** The densities, for each metre, of the valleys' twilight haze and of the mist at the water's level. */
  mist = 0;
  groundMist = 0;
  /** The density, for each metre, of the air that shines when it is seen against a low sun. */
  sunHaze = 0;
  /** How far the air round the player has lost a low sun behind the skyline. */
  shadedAir = 0;
  /** How closed the sky is, from 0 to 1. */
  overcast = 0;
  /** The exposure that the eye is moving towards. */
  exposure = 1;
  private readonly air = [this.palette.skyTop, this.palette.skyLow, this.palette.haze, this.palette.away, this.awayLow];
  private readonly moon = rgb();
  private readonly veil = rgb();

  update(settings: DaylightSettings, sky: SkyState, weather: WeatherState, gaze: Readonly<Gaze>): void {
    const { palette, moon } = this;
    const sunHeight = sky.sun.direction.y;
    blendPalettes(settings.palettes, sunHeight, palette);
    mixColours(palette.away, palette.skyTop, 0.35, this.awayLow);
    scaleColour(palette.sun, palette.sunIntensity, palette.sun);
    const moonUp = smoothstep(0, 0.2, sky.moon.direction.y) * sky.moonIlluminated ** 1.5;
    scaleColour(toLinear(settings.moonlight, moon), moonUp, moon);
    const moonShare = smoothstep(LAND_HANDOVER, -0.16, sunHeight);
    this.addMoonlitAir(moonShare);

    const closed = saturate(weather.cloudDensity / 0.9);
    this.overcast = closed;
    const pastCloud =
      (1 - weather.lightDimming) * (1 - 0.93 * smoothstep(0.3, 1, closed)) * (1 - 0.8 * weather.whiteout);
    const through = Math.max(pastCloud, THROUGH_FOG * weather.fog);
    if (sunHeight > LAND_HANDOVER) {
      this.keyDirection = sky.sun.direction;
      scaleColour(palette.sun, smoothstep(LAND_HANDOVER, 0.04, sunHeight) * through, this.keyLight);
    } else {
      this.keyDirection = sky.moon.direction;
      scaleColour(moon, moonShare * through, this.keyLight);
    }
    const cloudsLit = (1 - 0.92 * weather.cloudDarkness) * (1 - 0.55 * closed) * (1 - weather.whiteout);
    if (sunHeight > CLOUD_HANDOVER) {
      this.cloudDirection = sky.sun.direction;
      scaleColour(palette.sun, 0.78 * ramp(CLOUD_HANDOVER, -0.08, sunHeight) * cloudsLit, this.cloudDirect);
    } else {
      this.cloudDirection = sky.moon.direction;
      scaleColour(moon, 0.3 * ramp(CLOUD_HANDOVER, -0.22, sunHeight) * cloudsLit, this.cloudDirect);
    }
    const lowSun = smoothstep(0.4, 0.1, sunHeight) * smoothstep(LAND_HANDOVER, 0.01, sunHeight) * through;
    scaleColour(
      mixColours(palette.haze, palette.skyLight, 0.75, this.shadeLight),
      0.75 * lowSun * (1 - 0.35 * gaze.skylineShade),
      this.shadeLight,
    );
    const sunlitAir = smoothstep(0.55, 0.12, sunHeight) * smoothstep(-0.1, 0, sunHeight) * (1 - 0.82 * gaze.hillShade);
    this.shadedAir = gaze.skylineShade * smoothstep(0.55, 0.3, sunHeight);
    this.sunHaze = (settings.sunHaze / 290) * sunlitAir * through;
    scaleColour(palette.sun, 0.3 * ramp(-0.08, 0.02, sunHeight) * (1 - 0.93 * closed), this.sunGlow);
    scaleColour(palette.sun, ramp(-0.05, -0.01, sunHeight) * (1 - closed) ** 2, this.sunDisc);
    this.moonGlow = 0.08 * luminance(moon) * moonShare * (1 - closed);
    this.starlight = ramp(-0.02, -0.28, sunHeight);
    this.mist = (settings.dawnMist / 300) * smoothstep(0.28, 0.03, sunHeight) * smoothstep(-0.3, -0.1, sunHeight);

    this.closeIn(weather);
    this.darkenDeck(weather, sunHeight);
    this.darkenRainyNight(weather);
    // Sunlit leaves and grass scatter some of the light into the shade.
    addLight(palette.skyLight, this.keyLight, 0.07 * Math.max(sunHeight, 0.05));
    addLight(palette.bounceLight, this.keyLight, 0.04 * smoothstep(-0.2, 0.4, sunHeight));
    // Little of the land shows in fog, so the eye takes no account of the sun on it.
    const sunlit = (1 - 0.75 * gaze.canopy) * (1 - 0.93 * gaze.hillShade) * (1 - weather.fog);
    const brightness =
      luminance(palette.skyLight) * (1 - 0.55 * gaze.canopy) +
      0.5 * Math.min(luminance(this.keyLight), NOON_SUN) * sunlit;
    const glare = gaze.glare * saturate(luminance(this.keyLight)) * (1 - gaze.canopy) * (1 - gaze.hillShade);
    // On a dull day, with nothing sunlit or white to dazzle it, the eye opens farther. A storm is left dark.
    const dull =
      closed * smoothstep(0, 0.3, sunHeight) * (1 - Math.max(weather.whiteout, weather.snowCover, weather.rain));
    const opening = clamp((brightness * (1.05 - 0.55 * dull)) ** -0.36, 1, 3.4) * (1 - 0.14 * glare);
    this.exposure = settings.exposure * opening ** settings.adaptation;
    // Under a closed sky, colours start to drain while the sun is still setting.
    const gloaming = 0.4 * closed * smoothstep(0.12, -0.02, sunHeight);
    this.nightVision = settings.nightVision * Math.max(gloaming, smoothstep(-0.06, -0.2, sunHeight));
    this.tone.update(settings, sunHeight, closed, this.nightVision);
    // It is the sun itself that gilds, so the light that stands in for it is made as much cooler.
    this.shadeLight.r /= this.tone.gilding.r;
    this.greenShade(gaze.canopy * smoothstep(-0.04, 0.04, sunHeight), lowSun);
    this.addFlash(weather.lightning.flash);
    this.layGroundMist(settings.groundMist, sky.sun.direction);
  }

  /** It forms as the land cools under an open sky, so it is slow to come in the evening and slow to go in the morning. */
  private layGroundMist(amount: number, sun: Point): void {
    const goneAt = lerp(0.08, 0.3, smoothstep(-0.3, 0.3, sun.z));
    this.groundMist = (amount / 50) * smoothstep(goneAt, goneAt - 0.22, sun.y) * smoothstep(0.8, 0.3, this.overcast);
    const { skyLight } = this.palette;
    // It is paler than the light on it, or a dawn's would look like dust.
    scaleColour(WHITE, 0.25 * luminance(skyLight), this.groundMistLight);
    addLight(this.groundMistLight, skyLight, 0.6);
    // Under the stars alone it must not outshine the sky.
    scaleColour(this.groundMistLight, 1 - 0.65 * this.starlight, this.groundMistLight);
    addLight(this.groundMistLight, this.keyLight, 0.1);
  }

  /**
   * Among trees the light in the shade has come through leaves, or off trunks that a low sun reaches. Meadows beyond are
   * sunlit, and hardly show it.
   */
  private greenShade(share: number, lowSun: number): void {
    const { skyLight } = this.palette;
    setColour(
      skyLight,
      skyLight.r * (1 - 0.12 * share),
      skyLight.g * (1 + 0.04 * share),
      skyLight.b * (1 - 0.26 * share),
    );
    addLight(skyLight, this.keyLight, 0.06 * share * lowSun);
  }

  private addMoonlitAir(share: number): void {
    const { palette, moon } = this;
    for (const part of this.air) addLight(part, moon, (part === palette.skyTop ? 0.02 : 0.036) * share);
    addLight(palette.skyLight, moon, 0.05 * share);
  }

  /** Greys are matched to the hour's own brightness: a fixed grey would light up a rainy midnight. */
  private closeIn(weather: WeatherState): void {
    const { palette, veil, overcast } = this;
    const air = (luminance(palette.haze) + luminance(palette.away)) / 2;
    // Cloud keeps the stars' light from the land.
    scaleColour(palette.skyLight, 1 - 0.25 * overcast * this.starlight, palette.skyLight);
    // A dry overcast is a pale, even sky. It is rain that makes it grim.
    const gloom = lerp(
      (1 - weather.skyDarkening) ** lerp(0.3, 1.5, Math.max(weather.rain, this.starlight)),
      0.95,
      weather.whiteout,
    );
    mixColours(GREY, WHITE, weather.whiteout, veil);
    // Cloud and fog at night must be lighter than the land under them, or nothing would stand out against them.
    const least =
      Math.max(0.58 * weather.whiteout, (0.4 - 0.1 * weather.rain) * overcast) * luminance(palette.skyLight);
    scaleColour(veil, Math.max(air * gloom, least), veil);
    // A little of the hour's colour comes through, so that a cloudy dusk is still a dusk.
    mixColours(veil, scaleColour(palette.haze, gloom, this.cloudAmbient), 0.09, veil);

    mixColours(palette.skyTop, palette.away, 0.62, this.cloudAmbient);
    mixColours(this.cloudAmbient, veil, 0.35 + 0.65 * overcast, this.cloudAmbient);
    scaleColour(this.cloudAmbient, lerp(0.8, 1.25, overcast), this.cloudAmbient);
    const flat = Math.max(smoothstep(0.15, 0.95, overcast), weather.whiteout);
    for (const part of this.air) mixColours(part, veil, flat, part);
    scaleColour(palette.glow, 1 - 0.96 * flat, palette.glow);

    // By day, cloud spreads the sun's light into the shade. At night it has none to spread.
    const shade = luminance(palette.skyLight) * (1.55 - 0.85 * weather.lightDimming) * (1 - 0.32 * this.starlight);
    mixColours(palette.skyLight, scaleColour(GREY, shade, veil), 0.75 * flat, palette.skyLight);
    mixColours(
      scaleColour(palette.bounceLight, 1 - 0.45 * flat, palette.bounceLight),
      palette.skyLight,
      0.7 * weather.snowCover,
      palette.bounceLight,
    );
  }

  /** Dark cloud lies over a paler horizon, so the day turns grim while the land keeps its colour. */
  private darkenDeck(weather: WeatherState, sunHeight: number): void {
    const { palette, cloudAmbient, cloudDirect, overcast } = this;
    const deck = overcast * overcast * (1 - weather.whiteout) * smoothstep(-0.08, 0.06, sunHeight);
    const amount = deck * Math.min(0.46, 0.8 * weather.cloudDarkness) * lerp(0.55, 1, weather.rain);
    for (const part of this.air) scaleColour(part, 1 - amount * (part === palette.skyTop ? 1 : 0.45), part);
    scaleColour(cloudAmbient, 1 - amount, cloudAmbient);
    scaleColour(cloudDirect, 1 - amount, cloudDirect);
  }

  /** Rain cloud is too thick for starlight, and by night the eye has no more room to open. */
  private darkenRainyNight({ rain }: WeatherState): void {
    const { skyLight, bounceLight } = this.palette;
    const gloom = rain * this.starlight;
    for (const part of this.air) scaleColour(part, 1 - 0.5 * gloom, part);
    scaleColour(skyLight, 1 - 0.45 * gloom, skyLight);
    scaleColour(bounceLight, 1 - 0.45 * gloom, bounceLight);
    scaleColour(this.cloudAmbient, 1 - 0.76 * gloom, this.cloudAmbient);
  }

  private addFlash(flash: number): void {
    const { palette } = this;
    addLight(palette.skyLight, FLASH, 0.6 * flash);
    addLight(this.cloudAmbient, FLASH, 0.6 * flash);
    for (const part of this.air) addLight(part, FLASH, 0.22 * flash);
  }
}
