import { quantity, type Settings } from '../../../core/attributes';
import { lerp, RADIANS_PER_DEGREE, ramp } from '../../../core/math/scalar';
import type { Stage } from '../../../core/stage';
import type { Graphics } from '../../../engine/graphics';
import { meteorAttributes } from '../sim/meteors';
import { MilkyWay } from './milky-way';
import { MoonDisc } from './moon-disc';
import { ShootingStars } from './shooting-stars';
import { StarField } from './star-field';

export const nightSkyAttributes = {
  starBrightness: quantity(1, [0, 3], '×', 'The brightness of the stars and planets.'),
  twinkle: quantity(0.15, [0, 0.5], '', 'How far a star overhead wavers. Low ones waver three times as far.'),
  milkyWayBrightness: quantity(1, [0, 4], '×', 'The brightness of the Milky Way.'),
  moonScale: quantity(4, [1, 16], '×', 'How much larger than life the moon is drawn.'),
  earthshine: quantity(0.07, [0, 0.3], '', "The brightness of a thin moon's dark side, in a dark sky."),
  ...meteorAttributes,
};

/** The faintest magnitude that shows by day, when not even Venus does, and in the darkest sky. */
const DAY_LIMIT = -5;
const NIGHT_LIMIT = 7;
/** The Milky Way comes out last, from this much starlight on. */
const MILKY_WAY_STARLIGHT = 0.55;

/** Everything beyond the air but the sun: stars, planets, the Milky Way, the moon and shooting stars. */
export class NightSky {
  private readonly milkyWay: MilkyWay;
  private readonly stars: StarField;
  private readonly moon: MoonDisc;
  private readonly shootingStars: ShootingStars;
  private readonly moonDisc = new Float32Array(4);
  private readonly night = new Float32Array(4);

  constructor(
    private readonly graphics: Graphics,
    private readonly settings: Settings<typeof nightSkyAttributes>,
  ) {
    this.milkyWay = new MilkyWay(graphics);
    this.stars = new StarField(graphics);
    this.moon = new MoonDisc(graphics);
    this.shootingStars = new ShootingStars(graphics, settings);
    this.update(graphics.stage, 0);
  }

  /** Call it after `stage.sky` and `uStarlight` have been written. */
  update({ sky, weather }: Stage, dt: number): void {
    const { graphics, settings, moonDisc, night } = this;
    const starlight = graphics.frame.uStarlight[0];
    // Squared, so that at first it is the clouds themselves that hide things.
    const clear = 1 - weather.starDimming * weather.starDimming;
    const glare = sky.moonIlluminated * sky.moonIlluminated * ramp(-0.05, 0.25, sky.moon.direction.y);
    const faintest = lerp(DAY_LIMIT, NIGHT_LIMIT - glare, Math.sqrt(starlight));
    moonDisc[0] = sky.moon.direction.x;
    moonDisc[1] = sky.moon.direction.y;
    moonDisc[2] = sky.moon.direction.z;
    moonDisc[3] = sky.moonRadiusDegrees * settings.moonScale * RADIANS_PER_DEGREE;
    night[0] = clear;
    night[1] = faintest;
    night[2] = settings.starBrightness;
    night[3] = settings.twinkle;
    // The engine uploads a uniform only after it has been set again.
    graphics.setUniform('uStarsToWorld', sky.starsToWorld);
    graphics.setUniform('uMoonDisc', moonDisc);
    graphics.setUniform('uNight', night);

    const darkness = ramp(MILKY_WAY_STARLIGHT, 1, starlight) * (1 - 0.75 * glare);
    this.milkyWay.update(settings.milkyWayBrightness * clear * darkness);
    this.stars.update(sky, starlight > 0 && clear > 0, faintest);
    this.moon.update(sky, clear > 0 && sky.moon.direction.y > -moonDisc[3], settings.earthshine);
    this.shootingStars.update(dt, starlight > 0.2 && weather.starDimming < 0.5);
  }

  destroy(): void {
    for (const part of [this.milkyWay, this.stars, this.moon, this.shootingStars]) part.destroy();
  }
}
