import { FILTER_LINEAR, PIXELFORMAT_RGBA8, Texture, Vec3, type WebglGraphicsDevice } from 'playcanvas';
import { lerp, RADIANS_PER_DEGREE, smoothstep, wrap } from '../../../core/math/scalar';
import { point } from '../../../core/math/vector';
import type { Graphics } from '../../../engine/graphics';
import { glOf } from '../../../engine/internals/device';
import { bindForUpload } from '../../../engine/textures';
import { LEFT, RIGHT } from '../../../engine/xr/tracking';
import { pointToWorld } from '../../player/sim';
import { INKS, ink, MAP_UNITS, Panel, SHAPE, SIGN_ORDER, TIE } from '../../signs';
import { TILE_TEXELS } from '../../terrain/sim';
import type { HudText } from '../sim/hud-text';
import { MAP_PIXELS, MAP_RADIUS_METRES, type MapPicture, MOST_DOTS, showsNightMap } from '../sim/map-picture';

const MOST_SHAPES = 768;
/** It is there for a player who looks within these angles of it, and out of the way otherwise. */
const [GONE_COSINE, SHOWN_COSINE] = [40, 35].map((degrees) => Math.cos(degrees * RADIANS_PER_DEGREE));
/** A map that has not been looked at for a while is whole again before it has faded in. */
const BANDS_A_FRAME = 3;
const DOT = ink('#5ff5dc');
const [DAY_MAP, NIGHT_MAP] = [ink('#ffffff'), ink('#8f9bb0')];

const middle = point();
const toWrist = new Vec3();
const up = new Vec3();

function inPicture(metres: number): number {
  return wrap(metres + 0.5, MAP_PIXELS) / MAP_PIXELS;
}

/** The map, the score, the time and the weather, hovering over the wrist of the hand that moves the player. */
export class WristDisplay extends Panel {
  private readonly texture: Texture;
  private readonly bandRevisions: Uint32Array;
  private orbRevision = -1;
  private written: HudText | null = null;

  constructor(
    graphics: Graphics,
    private readonly picture: MapPicture,
  ) {
    super(graphics, MOST_SHAPES, SIGN_ORDER.wrist);
    const levels = [new Uint8Array(picture.pixels.buffer)];
    const options = { name: 'map', width: MAP_PIXELS, height: MAP_PIXELS, format: PIXELFORMAT_RGBA8, levels };
    this.texture = new Texture(graphics.device, { ...options, mipmaps: false, minFilter: FILTER_LINEAR });
    this.bandRevisions = picture.bandRevisions.slice();
    this.material.setParameter('uMapPicture', this.texture);
  }

  /** It is laid out afresh for each new `text`. */
  update(text: HudText, readout: string, withMap: boolean, mapMetres: number): void {
    const { tracking, preferences, view, player, score } = this.graphics.stage;
    const pointer = tracking.pointers[preferences.leftHanded ? RIGHT : LEFT];
    this.visible = false;
    if (!tracking.active || pointer.kind === 'none') return;
    pointToWorld(view.room, pointer.wrist.position, middle);
    middle.y += 0.025 + 0.85 * mapMetres;
    toWrist.set(middle.x - view.eye.x, middle.y - view.eye.y, middle.z - view.eye.z).normalize();
    const opacity = smoothstep(
      GONE_COSINE,
      SHOWN_COSINE,
      toWrist.dot(up.set(view.forward.x, view.forward.y, view.forward.z)),
    );
    if (opacity === 0) return;
    // Upright, with enough of the head's own up to stay steady when it is looked straight down at.
    up.set(view.up.x, lerp(view.up.y, 1, 0.7) + 1, view.up.z);
    this.place(middle, view.eye, up, mapMetres / (2 * MAP_UNITS), opacity);
    this.mapView[0] = inPicture(player.position.x);
    this.mapView[1] = inPicture(player.position.z);
    this.mapView[2] = player.headingDegrees * RADIANS_PER_DEGREE;
    this.mapView[3] = MAP_RADIUS_METRES / MAP_PIXELS;
    this.uploadChangedBands();
    const orbRevision = score.nearby?.revision ?? -1;
    if (text === this.written && orbRevision === this.orbRevision) return;
    this.written = text;
    this.orbRevision = orbRevision;
    if (withMap) this.layOutMap();
    this.layOutText(text, readout, withMap ? -143 : 86);
    this.finish();
  }

  override destroy(): void {
    super.destroy();
    this.texture.destroy();
  }

  private uploadChangedBands(): void {
    const { bandRevisions } = this.picture;
    for (let band = 0, sent = 0; band < bandRevisions.length && sent < BANDS_A_FRAME; band++) {
      if (bandRevisions[band] === this.bandRevisions[band]) continue;
      this.bandRevisions[band] = bandRevisions[band];
      this.uploadBand(band);
      sent++;
    }
  }

  /** The engine can replace only a whole texture, so a band goes in through WebGL itself. */
  private uploadBand(band: number): void {
    const { pixels } = this.picture;
    const device = this.graphics.device as WebglGraphicsDevice;
    const gl = glOf(device);
    const row = band * TILE_TEXELS;
    bindForUpload(device, this.texture);
    gl.texSubImage2D(
      gl.TEXTURE_2D,
      0,
      0,
      row,
      MAP_PIXELS,
      TILE_TEXELS,
      gl.RGBA,
      gl.UNSIGNED_BYTE,
      pixels,
      4 * row * MAP_PIXELS,
    );
  }

  private layOutMap(): void {
    const { score, sky } = this.graphics.stage;
    const across = 2 * MAP_UNITS;
    this.disc(0, 0, MAP_UNITS + 6, INKS.backing);
    this.shape(SHAPE.map, 0, 0, across, across, MAP_UNITS, showsNightMap(sky) ? NIGHT_MAP : DAY_MAP);
    for (let index = 0; score.nearby && index < Math.min(score.nearby.count, MOST_DOTS); index++) {
      const orb = score.nearby.orbs[index];
      this.tieTo(TIE.map, inPicture(orb.x), inPicture(orb.z));
      this.disc(0, 0, 5.5, INKS.night);
      this.disc(0, 0, 4, DOT);
    }
    this.tieTo(TIE.north);
    this.disc(0, 0, 15, INKS.night);
    this.text('N', 0, 0, 21, INKS.accent, 0.5);
    this.tieTo(TIE.panel);
    this.shape(SHAPE.arrow, 0, -2, 30, 30, 0, INKS.night);
    this.shape(SHAPE.arrow, 0, -1, 20, 20, 0, INKS.text);
  }

  private layOutText({ score, weather, time, wound }: HudText, readout: string, scoreY: number): void {
    const status = [time, wound, weather].filter(Boolean).join('  ');
    this.box(0, 140, this.glyphs.width(status, 27) + 40, 44, 22, INKS.backing);
    this.text(status, 0, 140, 27, INKS.text, 0.5);
    if (score) {
      const width = this.glyphs.width(score, 36) + 64;
      this.box(0, scoreY, width, 50, 25, INKS.backing);
      this.disc(25 - width / 2, scoreY, 8, DOT);
      this.text(score, width / 2 - 20, scoreY, 36, INKS.text, 1);
    }
    if (!readout) return;
    const lines = readout.split('\n');
    this.box(230, 0, 210, 28 * lines.length + 24, 16, INKS.backing);
    for (const [row, line] of lines.entries())
      this.text(line, 140, 28 * (row - (lines.length - 1) / 2), 21, INKS.quiet);
  }
}
