import { quantity, type Settings } from '../../../core/attributes';
import { mixColours, rgb } from '../../../core/math/colour';
import { lerp, smoothstep } from '../../../core/math/scalar';

export const splitToneAttributes = {
  gilding: quantity(1, [0, 2], '', 'How far a low sun turns leaves and the tips of grass to gold.'),
  blueShade: quantity(0.3, [0, 1], '', 'How far the shade turns blue beside that gold.'),
};

const PLAIN = rgb(1, 1, 1);
const GOLD = rgb(1.75, 1.28, 0.8);
/** Snow and bare rock are so pale that the full light would burn them white. */
const PEACH = rgb(0.6, 0.56, 0.66);
const ROSE = rgb(0.64, 0.42, 0.62);
const NIGHT_BLUE = rgb(0.62, 0.96, 1.7);
const EVENING_BLUE = rgb(0.3, 1.05, 2.7);

/**
 * Gold in the light and blue in the shade. Green leaves give back little red or blue, so the colour of the light alone
 * would leave them olive in the one and dull green in the other.
 */
export class SplitTone {
  /** How far it is the golden hour, from 0 to 1. */
  golden = 0;
  readonly gilding = rgb();
  readonly alpenglow = rgb();
  /** How far dim light is drained to the `tint`, and how fast brighter light escapes that. */
  drain = 0;
  escape = 0;
  readonly tint = rgb();

  /** Night vision drains colour in the same way, and takes over as the dusk ends. */
  update(
    settings: Settings<typeof splitToneAttributes>,
    sunHeight: number,
    overcast: number,
    nightVision: number,
  ): void {
    const lowSun = smoothstep(0.42, 0.18, sunHeight) * (1 - overcast);
    const dusk = smoothstep(-0.16, -0.02, sunHeight);
    this.golden = lowSun * smoothstep(-0.1, -0.035, sunHeight);
    mixColours(PLAIN, GOLD, settings.gilding * this.golden, this.gilding);
    mixColours(ROSE, PEACH, smoothstep(0.05, 0.16, sunHeight), this.alpenglow);
    mixColours(PLAIN, this.alpenglow, this.golden * smoothstep(-0.03, 0.05, sunHeight), this.alpenglow);
    this.drain = lerp(nightVision, 1, settings.blueShade * lowSun * dusk);
    this.escape = lerp(1.5, 3.2, dusk * (1 - overcast));
    mixColours(NIGHT_BLUE, EVENING_BLUE, dusk * (1 - overcast), this.tint);
  }
}
