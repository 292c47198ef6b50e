import { type Colour, luminance, mixColours, rgb, scaleColour, setColour } from '../../../core/math/colour';
import { clamp, damp } from '../../../core/math/scalar';

/** A reading is the sky's light on three faces: one turned up, one to the sun's side, and one away from it. */
export const PROBE_FACES = 3;
/** Each byte is the square root of a share of this, in units of the palette's shade. */
const BRIGHTEST = 4;
/** Palettes lift the shade above what their own clear sky gives, so that it keeps its detail. */
const PALETTE_LIFT = 1.45;
/** However bright or dark the sky measures, the shade stays this near the palette's, so that night is still night. */
const [DIMMEST, BRIGHTEST_SHADE] = [0.8, 1.3];
/** A clear sky's full blue looks like night on the ground. The eye discounts it, and so does this. */
const COLOUR_KEPT = 0.65;
const SETTLING_PER_SECOND = 2;

/** Turns readings of the sky into the light of the shade. They are relative, so they hold through a flash or a scrub. */
export class SkyShade {
  /** The light on a face that is turned up. */
  readonly light = rgb();
  /** What a face gains by turning to the sun's side, and loses by turning away. */
  readonly lean = rgb();
  private readonly measured = [rgb(), rgb(), rgb()];
  private readonly settled = [rgb(), rgb(), rgb()];
  private readonly grey = rgb();
  private hasReading = false;
  /** Rises from 0 to 1 after the first reading. */
  private trust = 0;

  /** Takes RGBA bytes, a face a pixel. A reading that was never drawn is left out. */
  take(bytes: Uint8Array): void {
    if (bytes[3] === 0) return;
    this.measured.forEach((face, index) => {
      const [r, g, b] = [0, 1, 2].map((channel) => BRIGHTEST * (bytes[4 * index + channel] / 255) ** 2);
      setColour(face, r, g, b);
      if (!this.hasReading) setColour(this.settled[index], r, g, b);
    });
    this.hasReading = true;
  }

  settle(dt: number): void {
    if (!this.hasReading) return;
    const share = damp(0, 1, SETTLING_PER_SECOND, dt);
    this.trust += (1 - this.trust) * share;
    for (let face = 0; face < PROBE_FACES; face++) {
      mixColours(this.settled[face], this.measured[face], share, this.settled[face]);
    }
  }

  /** Works out `light` and `lean` from the palette's shade, which they replace by `strength`. */
  relight(palette: Colour, strength: number): void {
    const { light, lean, settled } = this;
    const up = settled[0];
    const sunward = settled[1];
    const away = settled[2];
    const share = strength * this.trust;
    const seen = luminance(up);
    const floored = Math.max(seen, 1e-3);
    const gain = (luminance(palette) * clamp(PALETTE_LIFT * seen, DIMMEST, BRIGHTEST_SHADE)) / floored;
    // A sky that reads as black has no colour to give.
    mixColours(setColour(this.grey, floored, floored, floored), up, (COLOUR_KEPT * seen) / floored, light);
    mixColours(palette, scaleColour(light, gain, light), share, light);
    // An upright face gets half of `light`, and must not lose more than it has.
    const leaning = (gain * share) / 2;
    setColour(
      lean,
      clamp((sunward.r - away.r) * leaning, -0.4 * light.r, 0.4 * light.r),
      clamp((sunward.g - away.g) * leaning, -0.4 * light.g, 0.4 * light.g),
      clamp((sunward.b - away.b) * leaning, -0.4 * light.b, 0.4 * light.b),
    );
  }
}
