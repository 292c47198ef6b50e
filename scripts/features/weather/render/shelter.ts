import { FILTER_NEAREST, PIXELFORMAT_R32F, Texture } from 'playcanvas';
import { copyPoint, point } from '../../../core/math/vector';
import type { Graphics } from '../../../engine/graphics';
import { ROOF_TEXELS, RoofMap } from '../sim/roofs';

/** Roofs and the player both move, so the map is drawn again this often while there is weather to keep off. */
const SURVEY_SECONDS = 0.7;

/** Tells the shaders where the roofs near the player are. */
export class Shelter {
  private readonly map = new RoofMap();
  private readonly corner = point();
  private texture: Texture | undefined;
  private survey: Iterator<void> | undefined;
  private waitSeconds = 0;

  constructor(private readonly graphics: Graphics) {}

  update(dt: number): void {
    const { stage, frame } = this.graphics;
    const { weather, view } = stage;
    this.waitSeconds -= dt;
    if (this.waitSeconds <= 0 && weather.rain + weather.snow + weather.wetness + weather.snowCover > 0)
      this.survey ??= this.map.survey(stage.placed, stage.ground, view.eye);
    if (this.survey?.next().done) this.show();
    frame.uRoofs[0] = this.corner.x - view.origin.x;
    frame.uRoofs[1] = this.corner.z - view.origin.z;
  }

  destroy(): void {
    this.graphics.frame.uRoofs[2] = 0;
    this.graphics.share('uRoofMap', null);
    this.texture?.destroy();
  }

  private show(): void {
    const { graphics, map } = this;
    this.survey = undefined;
    this.waitSeconds = graphics.stage.loading.finished ? SURVEY_SECONDS : 0;
    graphics.frame.uRoofs[2] = Number(!map.empty);
    if (map.empty) return;
    const sampling = { mipmaps: false, minFilter: FILTER_NEAREST, magFilter: FILTER_NEAREST };
    const size = { width: ROOF_TEXELS, height: ROOF_TEXELS };
    this.texture ??= new Texture(graphics.device, { name: 'roofs', format: PIXELFORMAT_R32F, ...size, ...sampling });
    this.texture.lock().set(map.heights);
    this.texture.unlock();
    graphics.share('uRoofMap', this.texture);
    copyPoint(this.corner, map.corner);
  }
}
