import { flag, type Settings, span } from '../../../core/attributes';
import { between, type Random } from '../../../core/math/random';
import { RADIANS_PER_DEGREE, ramp, TAU } from '../../../core/math/scalar';
import { add, cross, direction, normalise, scale, UP, type Vector } from '../../../core/math/vector';

export const meteorAttributes = {
  shootingStars: flag(true, 'Whether shooting stars cross a dark, clear sky.'),
  shootingStarGapSeconds: span([3, 13], [0.1, 3600], 's', 'The time from one shooting star to the next.'),
  shootingStarSeconds: span([0.4, 1.2], [0.1, 5], 's', 'How long a shooting star lasts.'),
  shootingStarSpeed: span([18, 40], [1, 120], '°/s', 'How fast a shooting star crosses the sky.'),
  shootingStarTailDegrees: span([6, 16], [1, 40], '°', "The length of a shooting star's tail."),
};

/** One shooting star at a time, falling along a great circle. */
export class Meteors {
  /** The direction that it starts from, and the one, square to that, in which it sets off. */
  start: Vector = UP;
  heading: Vector = [1, 0, 0];
  /** How far its head and the end of its tail have come. */
  headRadians = 0;
  tailRadians = 0;
  /** 0 while there is none. */
  brightness = 0;
  private waitSeconds: number;
  private ageSeconds = 0;
  private lifeSeconds = 1;
  private radiansPerSecond = 0;
  private lengthRadians = 0;
  private peak = 0;

  constructor(
    private readonly settings: Settings<typeof meteorAttributes>,
    private readonly random: Random,
  ) {
    this.waitSeconds = between(random, ...settings.shootingStarGapSeconds);
  }

  update(dt: number, darkAndClear: boolean): void {
    this.ageSeconds += dt;
    if (darkAndClear && this.settings.shootingStars) this.waitSeconds -= dt;
    if (this.waitSeconds <= 0 && this.brightness === 0) this.launch();
    const life = this.ageSeconds / this.lifeSeconds;
    this.brightness = this.peak * ramp(0, 0.1, life) * ramp(1, 0.7, life);
    this.headRadians = this.radiansPerSecond * this.ageSeconds;
    this.tailRadians = Math.max(0, this.headRadians - this.lengthRadians);
  }

  private launch(): void {
    const { random, settings } = this;
    this.waitSeconds = between(random, ...settings.shootingStarGapSeconds);
    this.ageSeconds = 1e-3;
    this.lifeSeconds = between(random, ...settings.shootingStarSeconds);
    this.radiansPerSecond = between(random, ...settings.shootingStarSpeed) * RADIANS_PER_DEGREE;
    this.lengthRadians = between(random, ...settings.shootingStarTailDegrees) * RADIANS_PER_DEGREE;
    // Faint ones are commoner than fireballs.
    this.peak = 0.4 + 0.6 * random() ** 2;
    this.start = direction(random() * TAU, between(random, 20, 70) * RADIANS_PER_DEGREE);
    const level = normalise(cross(this.start, UP));
    const slant = between(random, 0.4, 1.2) * (random() < 0.5 ? -1 : 1);
    this.heading = add(scale(cross(this.start, level), Math.cos(slant)), level, Math.sin(slant));
  }
}
