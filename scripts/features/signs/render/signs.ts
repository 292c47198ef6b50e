import type { GraphNode } from 'playcanvas';
import type { Assets } from '../../../core/assets';
import type { Solid } from '../../../core/ground';
import { copyPoint, distanceBetween, point } from '../../../core/math/vector';
import { type Graphics, perGraphics } from '../../../engine/graphics';
import type { SignSettings } from '../sign-attributes';
import { PlacedSign } from './placed-sign';
import { SignAtlas } from './sign-atlas';
import { PaintDraw, TimberDraw } from './sign-draws';

/** After a walk of the first, faces are ranked again; after one of the second, so are the boards. */
const [RANK_METRES, CULL_METRES] = [0.75, 30];
/** Redrawing the shadow map draws every tree's shadow again, so a moving sign asks for it only this often. */
const SHADOW_SECONDS = 0.1;

/** Every sign in the world: two draws, one texture, and nothing to rebuild when one comes or goes. */
export class Signs {
  private readonly signs: PlacedSign[] = [];
  private readonly atlas: SignAtlas;
  private readonly timber: TimberDraw;
  private readonly paint: PaintDraw;
  private readonly rankedAt = point();
  private readonly culledAt = point();
  private readonly origin = point();
  private assets: Assets;
  private stale = true;
  private shadowsStale = false;
  private shadowSeconds = 0;

  constructor(private readonly graphics: Graphics) {
    const { app, stage } = graphics;
    this.atlas = new SignAtlas(graphics);
    this.timber = new TimberDraw(graphics);
    this.paint = new PaintDraw(graphics);
    this.assets = stage.assets;
    stage.placed.add(this);
    stage.loading.track(0.1, () => Number(this.atlas.settled));
    app.on('update', this.update, this);
  }

  /** Puts a sign where `node` is, and keeps it there. To change its settings, destroy it and add another. */
  add(node: GraphNode, settings: SignSettings): { destroy(): void } {
    const { signs, atlas } = this;
    const sign = new PlacedSign(node, settings, this.graphics.stage);
    signs.push(sign);
    if (settings.text || settings.picture) atlas.add(sign);
    this.stale = true;
    return {
      destroy: () => {
        if (signs.includes(sign)) signs.splice(signs.indexOf(sign), 1);
        atlas.remove(sign);
        this.stale = true;
      },
    };
  }

  visitSolids(x: number, z: number, reach: number, visit: (solid: Solid) => void, exact?: boolean): void {
    for (let index = 0; index < this.signs.length; index++) this.signs[index].visitSolids(x, z, reach, visit, exact);
  }

  private update(): void {
    const { signs, atlas, graphics } = this;
    const { view, loading, assets, seconds } = graphics.stage;
    let moved = this.stale || distanceBetween(view.origin, this.origin) > 0;
    moved ||= distanceBetween(view.eye, this.culledAt) > CULL_METRES;
    for (let index = 0; index < signs.length; index++) {
      if (!signs[index].follow()) continue;
      moved = true;
      if (signs[index].takeReshaping()) atlas.forget([signs[index]]);
    }
    if (assets !== this.assets) atlas.forget(atlas.faces.filter(({ settings }) => settings.picture));
    this.assets = assets;
    this.stale = false;

    const ranked = moved || distanceBetween(view.eye, this.rankedAt) > RANK_METRES;
    if (ranked) {
      for (const sign of signs) sign.measure();
      copyPoint(this.rankedAt, view.eye);
      atlas.settled = false;
    }
    const { texture } = atlas;
    const painted = atlas.paint(loading.finished ? 1 : Infinity);
    if (ranked || painted || texture !== atlas.texture) this.paint.write(atlas.faces, atlas.texture);
    if (moved) {
      this.shadowsStale = this.timber.write(signs) || this.shadowsStale;
      copyPoint(this.culledAt, view.eye);
      copyPoint(this.origin, view.origin);
    }
    if (!this.shadowsStale || seconds < this.shadowSeconds) return;
    this.shadowsStale = false;
    this.shadowSeconds = seconds + SHADOW_SECONDS;
    graphics.casterRevision++;
  }
}

/** Making it links the signs' shaders. Code that will add signs during play asks for it while the scene loads. */
export const signsOf = perGraphics((graphics) => new Signs(graphics));
