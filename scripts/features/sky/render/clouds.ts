import { FILTER_LINEAR, PIXELFORMAT_R8, Texture } from 'playcanvas';
import { writePoint } from '../../../engine/frame-uniforms';
import type { Graphics } from '../../../engine/graphics';
import { shaderSource } from '../../../engine/material';
import { SlicedPass } from '../../../engine/sliced-pass';
import { BILLOWS_SIZE, billowVolume } from '../sim/billows';
import { CloudField, type CloudSettings } from '../sim/cloud-field';
import type { Daylight } from '../sim/daylight';

const SLICES = 32;
const MOST_SLICES_A_FRAME = 4;
const FINE_MAP_SCALE = 1.5;

/** A map of the sky, and how many of its slices have been drawn. */
class CloudMap extends SlicedPass {
  slicesDrawn = 0;

  constructor(
    graphics: Graphics,
    private readonly fine: boolean,
    private readonly tierSize: number,
  ) {
    if (fine) graphics.addChunk('cloud-map', shaderSource('cloud-map.frag'));
    const size = tierSize * (fine ? FINE_MAP_SCALE : 1);
    const shader = fine ? 'fine-cloud-map' : 'cloud-map';
    super(graphics, { shader, width: size, height: size, slices: SLICES, repeats: 'neither' });
  }

  is(fine: boolean, tierSize: number): boolean {
    return fine === this.fine && tierSize === this.tierSize;
  }
}

/**
 * Clouds are marched through as volumes, but into a map of the sky and one band a frame. The sky, the water and the
 * stars then each pay a single texture read.
 */
export class Clouds {
  private readonly field = new CloudField();
  private map: CloudMap;
  /** The map that will take over, for another tier or fineness. */
  private coming: CloudMap | null = null;
  private readonly billows: Texture;
  private readonly light = new Float32Array(3);
  private readonly drift = new Float32Array(4);
  private readonly wispDrift = new Float32Array(4);
  private readonly cover = new Float32Array(3);
  private overcast = Number.NaN;

  constructor(private readonly graphics: Graphics) {
    this.map = new CloudMap(graphics, false, graphics.stage.quality.cloudMapSize);
    this.billows = new Texture(graphics.device, {
      name: 'billows',
      volume: true,
      width: BILLOWS_SIZE,
      height: BILLOWS_SIZE,
      depth: BILLOWS_SIZE,
      format: PIXELFORMAT_R8,
      mipmaps: false,
      minFilter: FILTER_LINEAR,
      levels: [billowVolume()],
    });
    graphics.setUniform('uBillows', this.billows);
    graphics.share('uCloudMap', this.map.texture);
  }

  update(settings: CloudSettings, daylight: Daylight, dt: number): void {
    const { field, graphics, light } = this;
    const { wind, view, sky, loading } = graphics.stage;
    const first = Number.isNaN(this.overcast);
    if (first) field.openSkyOver(view.eye, sky.sun.direction, settings);
    const blown = loading.finished ? wind.strength * dt : 0;
    field.advance(settings, daylight, wind.x * blown, wind.z * blown);

    const { x, y, z } = daylight.cloudDirection;
    const change =
      Math.abs(x - light[0]) +
      Math.abs(y - light[1]) +
      Math.abs(z - light[2]) +
      3 * Math.abs(daylight.overcast - this.overcast);
    this.overcast = daylight.overcast;
    writePoint(light, daylight.cloudDirection);
    field.cumulus.writeDrift(view.origin, graphics.frame.uCumulusDrift);
    field.smallClouds.writeDrift(view.origin, this.drift);
    field.flatClouds.writeDrift(view.origin, this.drift, 2);
    field.wisps.writeDrift(view.origin, this.wispDrift);
    field.billows.writeDrift(view.origin, this.wispDrift, 2);
    graphics.frame.uCumulusCover[0] = field.cumulus.cover;
    graphics.frame.uCloudShade[0] = settings.cloudShade * (1 - 0.8 * daylight.tone.golden);
    this.cover[0] = field.smallClouds.cover;
    this.cover[1] = field.flatClouds.cover;
    this.cover[2] = field.wisps.cover;
    graphics.setUniform('uCloudLight', light);
    graphics.setUniform('uCloudDrift', this.drift);
    graphics.setUniform('uWispDrift', this.wispDrift);
    graphics.setUniform('uCloudCover', this.cover);

    this.changeMap(first || !loading.finished);
    if (first) this.map.redrawAll();
    // When the hour or the weather races, the bands must keep up or the seam between them shows.
    else if (loading.finished) this.map.advance(Math.min(MOST_SLICES_A_FRAME, 1 + Math.floor(change * 600)));
  }

  destroy(): void {
    this.graphics.share('uCloudMap', null);
    this.graphics.frame.uCloudShade[0] = 0;
    this.graphics.release('uBillows', this.billows);
    this.map.destroy();
    this.coming?.destroy();
  }

  /** In play, a new map is filled over a few frames before it is shown, since all at once would be a hitch. */
  private changeMap(atOnce: boolean): void {
    const { graphics } = this;
    const fine = graphics.wantsFineClouds;
    const size = graphics.stage.quality.cloudMapSize;
    if (this.coming && !this.coming.is(fine, size)) {
      this.coming.destroy();
      this.coming = null;
    }
    if (this.map.is(fine, size)) return;
    const coming = this.coming ?? new CloudMap(graphics, fine, size);
    this.coming = coming;
    coming.advance(atOnce ? SLICES : MOST_SLICES_A_FRAME);
    coming.slicesDrawn += MOST_SLICES_A_FRAME;
    if (!atOnce && coming.slicesDrawn <= SLICES) return;
    graphics.share('uCloudMap', coming.texture);
    this.map.destroy();
    this.map = coming;
    this.coming = null;
  }
}
