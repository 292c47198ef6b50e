import type { Settings } from '../../../core/attributes';
import { between, type Random } from '../../../core/math/random';
import { lerp, ramp, smoothstep } from '../../../core/math/scalar';
import type { lightningAttributes } from '../weather-attributes';
import type { Lightning } from './weather-state';

/** Lighter rain than this brings no lightning. */
const THUNDERY_RAIN = 0.5;
/** Three flashes in a second is the most that guidelines on photosensitivity allow. */
const MAX_STROKES = 3;
const SOFT_FLASH_SECONDS = 1.4;
const SOFT_FLASH_PEAK = 0.2;

/** When and where lightning strikes, and how each strike flickers. */
export class Thunderstorm {
  private strikes = 0;
  private distanceMetres = 0;
  private bearingDegrees = 0;
  private showsBolt = false;
  private ageSeconds = Number.POSITIVE_INFINITY;
  private waitSeconds: number;
  private strokeCount = 0;
  private readonly strokeStarts = new Float64Array(MAX_STROKES);
  private readonly strokePeaks = new Float64Array(MAX_STROKES);

  constructor(
    private readonly settings: Settings<typeof lightningAttributes>,
    private readonly random: Random,
  ) {
    this.waitSeconds = this.drawWait();
  }

  step(rain: number, dt: number): void {
    this.ageSeconds += dt;
    if (rain <= THUNDERY_RAIN) return;
    this.waitSeconds -= dt * rain * rain;
    if (this.waitSeconds <= 0) this.strike();
  }

  write(out: Lightning): void {
    const { softenFlashes, flashSeconds, strikeDistanceMetres } = this.settings;
    out.strikes = this.strikes;
    out.distanceMetres = this.distanceMetres;
    out.bearingDegrees = this.bearingDegrees;
    const nearness = lerp(1, 0.45, ramp(0, strikeDistanceMetres[1], this.distanceMetres));
    const flash = softenFlashes ? SOFT_FLASH_PEAK * this.swell() : this.flicker(flashSeconds);
    // The channel goes on glowing a little after the sky has darkened.
    const bolt = softenFlashes ? 0.5 * this.swell() : this.flicker(flashSeconds * 1.25);
    out.flash = flash * nearness * (this.showsBolt ? 1 : 0.7);
    out.bolt = this.showsBolt ? bolt : 0;
  }

  private swell(): number {
    return smoothstep(0, 0.4, this.ageSeconds) * smoothstep(SOFT_FLASH_SECONDS, 0.4, this.ageSeconds);
  }

  private flicker(fadeSeconds: number): number {
    let brightest = 0;
    for (let i = 0; i < this.strokeCount; i++) {
      const left = 1 - (this.ageSeconds - this.strokeStarts[i]) / fadeSeconds;
      if (left > 0 && left <= 1) brightest = Math.max(brightest, this.strokePeaks[i] * left * left);
    }
    return brightest;
  }

  private strike(): void {
    const { random, settings } = this;
    this.strikes++;
    this.ageSeconds = 0;
    this.waitSeconds = this.drawWait();
    this.distanceMetres = between(random, settings.strikeDistanceMetres[0], settings.strikeDistanceMetres[1]);
    this.bearingDegrees = between(random, 0, 360);
    this.showsBolt = random() < settings.boltChance;
    this.strokeCount = random() < 0.5 ? MAX_STROKES : MAX_STROKES - 1;
    this.strokePeaks[0] = 1;
    for (let i = 1; i < this.strokeCount; i++) {
      this.strokeStarts[i] = this.strokeStarts[i - 1] + between(random, 0.09, 0.19);
      this.strokePeaks[i] = between(random, 0.5, 0.95);
    }
  }

  private drawWait(): number {
    const { strikeSeconds } = this.settings;
    return between(this.random, strikeSeconds[0], strikeSeconds[1]);
  }
}
