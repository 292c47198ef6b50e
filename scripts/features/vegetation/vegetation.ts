import { checked, choice, colour, group } from '../../core/attributes';
import { component, settingsOf } from '../../core/component';
import { rgb, setColour, toLinear } from '../../core/math/colour';
import type { Quality } from '../../core/quality';
import { writeColour } from '../../engine/frame-uniforms';
import { graphicsOf } from '../../engine/graphics';
import { sceneNameOf } from '../../engine/page/scene-name';
import { TimeSlice } from '../../engine/time-slice';
import { attributeEntry, menuOf } from '../menu/sim';
import { type FloraSettings, floraAttributes } from './plant-attributes';
import { PLANT_CONDITIONS, PLANT_PROVISIONS } from './plant-conditions';
import { builtPlots } from './render/built-plots';
import { Plants } from './render/plants';
import { withAssets } from './sim/plant-form';
import { regionsOf } from './sim/regions/regions-on-stage';
import { blendSoundscape } from './sim/regions/soundscape';
import { objectToRegistry } from './sim/registry-checks';
import { createSeasonMix, SEASONS, type SeasonMix, seasonsApart, writeSeasonMix } from './sim/seasons';
import { NO_FLORA } from './spread-attributes';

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
  ...checked(floraAttributes, objectToRegistry),
};

/** The season is looked at again when it has moved this far. */
const SEASON_STEP = 0.01;
const LISTENING = new TimeSlice(7);

/** Holds the plant registry, dresses it for the season, and draws the plants that ChunkStreamer places. */
export class Vegetation extends component('vegetation', attributes) {
  static readonly standIns = [{ saveAs: 'season', perScene: true, attributes: ['season'] }];
  static readonly provides = PLANT_PROVISIONS;
  static readonly conditions = PLANT_CONDITIONS;

  private plantsDrawn: Plants | null = null;
  private edited = false;
  private readonly mix = createSeasonMix();
  private dressed: { revision: number; flora: FloraSettings; quality: Quality; mix: SeasonMix } | null = null;

  /** Some plants are still being grown, or uploaded. */
  get regrowing(): boolean {
    const { chunks } = this.stage;
    return chunks !== null && (chunks.libraryAwaited || (this.plantsDrawn?.held.behind ?? true));
  }

  override initialize(): void {
    const linked = this.stage.launch.season;
    if (linked) this.season = linked;
    this.publishRegistry();
    this.stage.season = this.season;
    this.on('attr', (name: string) => {
      this.edited ||= name in floraAttributes;
      this.stage.season = this.season;
      this.dressed = null;
    });
    this.once('destroy', () => {
      this.plantsDrawn?.destroy();
      this.stage.flora = NO_FLORA;
      blendSoundscape(this.stage.soundscape);
      const { uSeasonTint, uWoodsTint } = graphicsOf(this).frame;
      for (const tint of [uSeasonTint, uWoodsTint]) tint.fill(1);
    });
    const more = {
      label: 'Season',
      changes: 'weather' as const,
      description: undefined,
      saveAs: `season.${sceneNameOf(this.stage)}`,
      setByLink: linked !== undefined,
    };
    this.own(menuOf(this.stage).offer('Sky', [attributeEntry<'season'>(this, attributes, 'season', more)], 'last'));
  }

  override update(): void {
    if (this.edited) this.publishRegistry();
    if (LISTENING.isDue(this.app)) this.listen();
  }

  override postUpdate(): void {
    const { chunks, sky, quality, loading } = this.stage;
    if (this.plantsDrawn && !this.plantsDrawn.suits(chunks)) {
      this.plantsDrawn.destroy();
      this.plantsDrawn = null;
      this.dressed = null;
    }
    if (!chunks) return;
    // The library outlives this script, and an earlier one may have taken its pictures.
    if (!this.plantsDrawn) chunks.library.recoverPictures();
    // The GPU's share of the library is sized for the first plants, so it waits for them all.
    const early = chunks.libraryAwaited || (!loading.finished && chunks.progress < 1);
    if (!this.plantsDrawn && early) return;
    this.plantsDrawn ??= new Plants(graphicsOf(this), chunks);
    const { mix, dressed, plantsDrawn } = this;
    plantsDrawn.takeIn();

    const { flora } = chunks.recipe;
    const { revision } = plantsDrawn.held;
    writeSeasonMix(sky.timeMs, sky.latitude, this.season, mix);
    const same = dressed?.revision === revision && dressed.flora === flora && dressed.quality === quality;
    if (!same || seasonsApart(mix, dressed.mix) > SEASON_STEP) {
      this.tintGround();
      plantsDrawn.dress(quality, mix);
      this.dressed = { revision, flora, quality, mix: { ...mix } };
    }
    if (!same) plantsDrawn.invalidate();
    plantsDrawn.update();
  }

  private listen(): void {
    const { soundscape, player } = this.stage;
    const map = regionsOf(this.stage);
    blendSoundscape(soundscape, map?.regions, map?.sharesAt(player.position.x, player.position.z));
  }

  private publishRegistry(): void {
    this.edited = false;
    // A copy, because the engine changes a colour in place.
    const flora = withAssets(structuredClone(settingsOf(this, floraAttributes)), this.stage.assets);
    this.stage.flora = { ...flora, built: builtPlots(this.app.root, this.stage) };
  }

  private tintGround(): void {
    const tint = rgb();
    for (const season of SEASONS) {
      const { r, g, b } = toLinear(this.groundTint[season]);
      const weight = 2 * this.mix[season];
      setColour(tint, tint.r + r * weight, tint.g + g * weight, tint.b + b * weight);
    }
    const { frame } = graphicsOf(this);
    writeColour(frame.uSeasonTint, tint);
    frame.uBlooming[0] = this.mix.spring + this.mix.summer;
  }
}
