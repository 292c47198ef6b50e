import { damp, lerp, saturate, smoothstep } from '../../../core/math/scalar';
import { writeColour } from '../../../engine/frame-uniforms';
import type { Graphics } from '../../../engine/graphics';
import type { Daylight } from '../sim/daylight';

/** Mist lies on the water, and comes this share of the way up to a player in higher woods, too slowly to be seen to. */
const MIST_CLIMB = 0.6;
const MIST_CLIMB_PER_SECOND = 0.1;
/** Under cloud the haze between mountains is thicker by this share. */
const DAMP_HAZE = 0.8;
/** The base of an overcast sky above the water level: when it is dry, and in rain or snow. */
const DECK_METRES = { dry: 560, wet: 430 };
const SIGHT_IN_CLOUD_METRES = 260;

/** Hands the haze, the mist and the weather's murk to every shader. */
export class AirUniforms {
  private mistLevel = 0;

  constructor(private readonly graphics: Graphics) {}

  update(daylight: Daylight, hazeDistance: number, dt: number): void {
    const { frame, stage } = this.graphics;
    const { weather, ground, view } = stage;
    const mountainous = this.graphics.has('FAR_LAND');
    const highest = Math.max(ground.waterLevel, Math.min(view.eye.y - 2, ground.treeline));
    // Among mountains, shaders keep the mist down to each valley's own floor.
    const wanted = mountainous ? highest : lerp(ground.waterLevel, highest, MIST_CLIMB);
    this.mistLevel = stage.loading.finished ? damp(this.mistLevel, wanted, MIST_CLIMB_PER_SECOND, dt) : wanted;
    frame.uMistLevel[0] = this.mistLevel;
    frame.uHazeDensity[0] = (mountainous ? 1 + DAMP_HAZE * daylight.overcast : 1) / hazeDistance;
    frame.uSunHaze[0] = daylight.sunHaze * (mountainous ? 1 - daylight.shadedAir : 1);
    frame.uShadedAir[0] = daylight.shadedAir;
    frame.uMist[0] = daylight.mist;
    writeColour(frame.uGroundMist, daylight.groundMistLight);
    frame.uGroundMist[3] = daylight.groundMist;

    const base = ground.waterLevel + lerp(DECK_METRES.dry, DECK_METRES.wet, weather.rain + weather.snow);
    const deck = mountainous ? smoothstep(0.45, 0.88, daylight.overcast) * (1 - weather.fog) : 0;
    const inCloud = deck * smoothstep(base - 60, base + 200, view.eye.y);
    const murk = Math.max(weather.murk, (inCloud * inCloud) / SIGHT_IN_CLOUD_METRES);
    frame.uCloudDeck[0] = base;
    frame.uCloudDeck[1] = deck;
    frame.uFogDensity[0] = murk;
    // Falling snow whitens the distance, but leaves the near land clear.
    frame.uFogginess[0] = saturate(2 * weather.whiteout * (1 - weather.snow) + 0.4 * weather.rain + inCloud);
    frame.uCloudVeil[0] = saturate(murk * 50) + 2 * Math.max(weather.whiteout, inCloud);
  }
}
