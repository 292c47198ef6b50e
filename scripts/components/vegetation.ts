import { floraAttributes, NO_FLORA } from '../flora/plant-attributes';
import { createSeasonMix, SEASONS, type SeasonMix, writeSeasonMix } from '../flora/seasons';
import { rgb, setColour, toLinear } from '../math/colour';
import { writeColour } from '../render/frame-uniforms';
import { graphicsOf } from '../render/graphics';
import { Plants } from '../render/plants';
import { choice, colour, group } from '../scene/attributes';
import type { Quality } from '../state/quality';
import { component, settingsOf } from './component';

const attributes = {
  season: choice('auto', ['auto', ...SEASONS], '`auto` goes by the date and the hemisphere.'),
  groundTint: group(
    {
      spring: colour('#b9c2b0', 'In spring.'),
      summer: colour('#bcbcbc', 'In summer.'),
      autumn: colour('#deb4b8', 'In autumn.'),
      winter: colour('#c9abe0', 'In winter.'),
    },
    'Multiplies the colour of grass and far woods. #bcbcbc leaves it as it is.',
  ),
  ...floraAttributes,
};

/** The season is looked at again when any of its shares has moved this far. */
const SEASON_STEP = 0.01;

/** Holds the plant registry, dresses it for the season, and draws the plants that ChunkStreamer places. */
export class Vegetation extends component('vegetation', attributes) {
  private drawn: Plants | null = null;
  private libraryAsked = false;
  private readonly mix = createSeasonMix();
  private dressed: { quality: Quality; mix: SeasonMix } | null = null;

  override initialize(): void {
    const { stage } = this;
    stage.flora = settingsOf(this, floraAttributes);
    stage.loading.track(8, () => Number(this.drawn !== null || stage.chunks === null));
    this.once('destroy', () => {
      stage.flora = NO_FLORA;
    });
  }

  override postUpdate(): void {
    const { chunks, sky, quality } = this.stage;
    if (chunks && !this.libraryAsked) {
      this.libraryAsked = true;
      chunks.workers.run({ kind: 'library' }, (library) => {
        this.drawn = this.own(new Plants(graphicsOf(this), chunks, library));
      });
    }
    if (!this.drawn) return;
    const { mix, dressed } = this;
    writeSeasonMix(sky.timeMs, sky.latitude, this.season, mix);
    const moved =
      dressed &&
      Math.abs(mix.spring - dressed.mix.spring) +
        Math.abs(mix.summer - dressed.mix.summer) +
        Math.abs(mix.autumn - dressed.mix.autumn);
    if (moved === null || moved > SEASON_STEP || dressed?.quality !== quality) this.dress(this.drawn);
    this.drawn.update();
  }

  private dress(plants: Plants): void {
    const { quality } = this.stage;
    const tint = rgb();
    for (const season of SEASONS) {
      const { r, g, b } = toLinear(this.groundTint[season]);
      const weight = 2 * this.mix[season];
      setColour(tint, tint.r + r * weight, tint.g + g * weight, tint.b + b * weight);
    }
    writeColour(graphicsOf(this).frame.uSeasonTint, tint);
    plants.dress(quality, this.mix);
    this.dressed = { quality, mix: { ...this.mix } };
  }
}
