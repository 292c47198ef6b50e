import { Vec3 } from 'playcanvas';
import { type Ground, surfaceAt } from '../../core/ground';
import { saturate } from '../../core/math/scalar';
import type { Point } from '../../core/math/vector';
import type { ViewState } from '../../core/view-state';
import type { Spot } from './operations';

/** From the top left of the view, in CSS pixels. */
export type Pixel = readonly [number, number];

const NEAREST_METRES = 0.1;
const FARTHEST_METRES = 1500;

const vectorOf = ({ x, y, z }: Point): Vec3 => new Vec3(x, y, z);

export const pointOn = (ground: Ground, [x, z]: Spot): Vec3 => new Vec3(x, surfaceAt(ground, x, z), z);
export const pixelsBetween = (a: Pixel, b: Pixel): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Between the screen and the world as it is seen at one moment, in doubles, so that it holds far from the origin. */
export class Sight {
  readonly eye: Vec3;
  private readonly forward: Vec3;
  private readonly up: Vec3;
  private readonly right: Vec3;
  /** Pixels to a unit of tangent. */
  private readonly focus: number;

  constructor(
    view: ViewState,
    readonly width: number,
    readonly height: number,
  ) {
    [this.eye, this.forward, this.up] = [view.eye, view.forward, view.up].map(vectorOf);
    this.right = new Vec3().cross(this.forward, this.up);
    this.focus = height / 2 / view.tanHalfHeight;
  }

  /** Nothing, if it is behind the eye. */
  pixelOf(point: Vec3): Pixel | undefined {
    const offset = point.clone().sub(this.eye);
    const depth = offset.dot(this.forward);
    if (depth < NEAREST_METRES) return undefined;
    const scale = this.focus / depth;
    return [this.width / 2 + offset.dot(this.right) * scale, this.height / 2 - offset.dot(this.up) * scale];
  }

  directionOf([x, y]: Pixel): Vec3 {
    const along = this.forward.clone().mulScalar(this.focus);
    return along
      .addScaled(this.right, x - this.width / 2)
      .addScaled(this.up, this.height / 2 - y)
      .normalize();
  }

  /** Where the land, or the water on it, shows at a pixel. */
  groundAt(pixel: Pixel, ground: Ground): Vec3 | undefined {
    const direction = this.directionOf(pixel);
    const at = (metres: number): Vec3 => this.eye.clone().addScaled(direction, metres);
    const isUnder = ({ x, y, z }: Vec3): boolean => y < surfaceAt(ground, x, z);
    let [near, far] = [0, 0.5];
    while (!isUnder(at(far))) {
      if (far > FARTHEST_METRES) return undefined;
      [near, far] = [far, far * 1.02 + 0.5];
    }
    while (far - near > 0.005) {
      const middle = (near + far) / 2;
      if (isUnder(at(middle))) far = middle;
      else near = middle;
    }
    return at(far);
  }

  /** How near a line through these points comes to a pixel. */
  pixelsFrom(line: readonly Vec3[], [x, y]: Pixel): number {
    const pixels = line.map((point) => this.pixelOf(point));
    return pixels.reduce((least, to, index) => {
      const from = pixels[index - 1];
      if (!from || !to) return least;
      const [across, down] = [to[0] - from[0], to[1] - from[1]];
      const share = saturate(((x - from[0]) * across + (y - from[1]) * down) / (across ** 2 + down ** 2 || 1));
      return Math.min(least, pixelsBetween([from[0] + share * across, from[1] + share * down], [x, y]));
    }, Infinity);
  }
}
