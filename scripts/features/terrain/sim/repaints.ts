import { lerp } from '../../../core/math/scalar';
import { FEATURE_LAYERS, type GroundTile, TILE_TEXELS } from './ground-tile';
import type { TileLayer } from './tile-layer';

const FADE_SECONDS = 0.5;
/** Each step of a fade is an upload of 12 KB. When more tiles than this are fading, they take turns. */
const STEPS_A_FRAME = 16;

interface Repaint {
  level: number;
  x: number;
  z: number;
  from: Uint8Array;
  startSeconds: number;
}

/** Fades repainted tiles from their old ground types to their new. */
export class Repaints {
  private readonly queue: Repaint[] = [];
  private readonly blended = new Uint8Array(TILE_TEXELS * TILE_TEXELS * 4 * FEATURE_LAYERS);
  private seconds = 0;

  constructor(
    private readonly ground: readonly Pick<TileLayer<GroundTile>, 'get'>[],
    private readonly show: (level: number, x: number, z: number, features: Uint8Array) => void,
  ) {}

  /** `from` is copied, because its tile's buffer is about to be used again. */
  begin(level: number, x: number, z: number, from: Uint8Array): void {
    const earlier = this.queue.findIndex((other) => other.level === level && other.x === x && other.z === z);
    const onShow = earlier >= 0 ? this.blend(this.queue.splice(earlier, 1)[0], from) : from;
    this.queue.push({ level, x, z, from: onShow.slice(), startSeconds: this.seconds });
  }

  update(dt: number): void {
    const { queue } = this;
    this.seconds += dt;
    for (let steps = Math.min(queue.length, STEPS_A_FRAME); steps > 0; steps--) {
      const repaint = queue.shift() as Repaint;
      const { level, x, z, startSeconds } = repaint;
      const to = this.ground[level].get(x, z)?.features;
      if (!to) continue;
      this.show(level, x, z, this.blend(repaint, to));
      if (this.seconds - startSeconds < FADE_SECONDS) queue.push(repaint);
    }
  }

  private blend({ from, startSeconds }: Repaint, to: Uint8Array): Uint8Array {
    const { blended } = this;
    const share = Math.min(1, (this.seconds - startSeconds) / FADE_SECONDS);
    for (let at = 0; at < blended.length; at++) blended[at] = lerp(from[at], to[at], share);
    return blended;
  }
}
