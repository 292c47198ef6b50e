import { flag, quantity } from '../../core/attributes';
import { component } from '../../core/component';
import { needsScript } from '../../core/conditions';
import { findScript } from '../../core/find-script';
import { graphicsOf } from '../../engine/graphics';
import { attributeEntry, menuOf } from '../menu/sim';
import { describeCounts } from './readout';
import { WristDisplay } from './render/wrist-display';
import { type HudText, hudText } from './sim/hud-text';
import { MapPicture, showsNightMap } from './sim/map-picture';
import { HudOverlay } from './ui/hud-overlay';
import { Minimap } from './ui/minimap';

const attributes = {
  minimap: flag(true, 'Shows the land and the orbs within 80 m.'),
  readout: flag(false, 'Shows the frame rate, the gait, and how much of the world is loaded.'),
  wristMapSize: quantity(0.085, [0.04, 0.2], 'm', 'In VR, the width of the map on the wrist.'),
};

const REWRITE_SECONDS = 0.5;

/** Shows the score, the weather, the time and a turning map: round the edge of a screen, and on the wrist in VR. */
export class Hud extends component('hud', attributes) {
  static readonly standIns = ['minimap', 'readout'].map((name) => ({ saveAs: `hud.${name}`, attributes: [name] }));
  static readonly conditions = [
    needsScript('minimap wristMapSize', 'chunkStreamer'),
    needsScript('wristMapSize', 'headset'),
  ];

  private readonly picture = new MapPicture();
  private overlay: HudOverlay | null = null;
  private wrist: WristDisplay | null = null;
  private text!: HudText;
  private counts = '';
  private points = -1;
  private scrubbedHours = 0;
  private seconds = REWRITE_SECONDS;
  private frames = 0;
  private framesMs = 0;
  private frameRate = 0;

  override initialize(): void {
    const { stage, app } = this;
    if (stage.launch.hud === false) return;
    this.overlay = this.own(new HudOverlay(new Minimap(stage, this.picture)));
    if (app.xr?.supported) this.wrist = this.own(new WristDisplay(graphicsOf(this), this.picture));
    const entries = [
      attributeEntry(this, attributes, 'minimap', { label: 'Map', saveAs: 'hud.minimap' }),
      attributeEntry(this, attributes, 'readout', { label: 'Frame rate and counts', saveAs: 'hud.readout' }),
    ];
    this.own(menuOf(stage).offer('Graphics', entries, 'last'));
    const timing = app.on('frameupdate', this.countFrame, this);
    this.once('destroy', () => timing.off());
    this.on('state', (enabled: boolean) => {
      this.overlay?.show(enabled);
      if (this.wrist) this.wrist.visible = false;
    });
  }

  override postUpdate(dt: number): void {
    const { overlay, picture } = this;
    const { player, chunks, ground, loading, view, score, sky } = this.stage;
    if (!overlay) return;
    const mapped = this.minimap && chunks !== null;
    if (mapped)
      picture.update(player.position.x, player.position.z, chunks.ground[0], ground, loading.finished ? 1 : 36);
    this.seconds += dt;
    const wound = Math.abs(sky.scrubbedHours - this.scrubbedHours) > 0.2;
    if (this.seconds >= REWRITE_SECONDS || score.points !== this.points || wound) this.rewrite(overlay, mapped);
    if (mapped && !view.inVr) overlay.map.update();
    this.wrist?.update(this.text, this.counts, mapped, this.wristMapSize);
  }

  private countFrame(frameMs: number): void {
    this.frames++;
    this.framesMs += frameMs;
    if (this.framesMs < 1000 * REWRITE_SECONDS) return;
    this.frameRate = (1000 * this.frames) / this.framesMs;
    this.frames = this.framesMs = 0;
  }

  private rewrite(overlay: HudOverlay, mapped: boolean): void {
    const { stage } = this;
    this.seconds = 0;
    this.points = stage.score.points;
    this.scrubbedHours = stage.sky.scrubbedHours;
    this.text = hudText(stage);
    this.counts = this.readout ? describeCounts(stage, this.frameRate, this.blades) : '';
    if (!stage.view.inVr) overlay.write(this.text, this.counts, mapped, showsNightMap(stage.sky));
  }

  private get blades(): number {
    return findScript<{ grass: { blades: number } | null }>(this.app, 'grassField')?.grass?.blades ?? 0;
  }
}
