import { wrap } from '../../../core/math/scalar';
import type { Stage } from '../../../core/stage';
import { element } from '../../../engine/page/element';
import { MAP_PIXELS, MAP_RADIUS_METRES, type MapPicture, MOST_DOTS } from '../sim/map-picture';

/** The map is moved once the player has gone or turned this far, which is less than a pixel's worth. */
const STEP_METRES = 0.25;
const STEP_DEGREES = 0.3;

function share(metres: number): string {
  return `${((100 * metres) / MAP_PIXELS).toFixed(2)}%`;
}

/** The turning map on a screen. Its picture is painted seldom; moving and turning it is left to the compositor. */
export class Minimap {
  private readonly canvas = element('canvas', { width: MAP_PIXELS, height: MAP_PIXELS });
  private readonly dots = element('div');
  private readonly land = element('div', { className: 'map-land' }, this.canvas, this.dots);
  private readonly letter = element('b', {}, 'N');
  private readonly dial = element('div', { className: 'map-dial' }, element('div', {}, this.land), this.letter);
  readonly root = element(
    'div',
    { className: 'map', role: 'img', ariaLabel: 'A map of the land and orbs nearby' },
    this.dial,
  );
  private readonly pen = this.canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  private readonly image: ImageData;
  private pictureRevision = -1;
  private orbRevision = -1;
  private x = Number.NaN;
  private z = Number.NaN;
  private headingDegrees = Number.NaN;

  constructor(
    private readonly stage: Stage,
    private readonly picture: MapPicture,
  ) {
    this.image = new ImageData(picture.pixels, MAP_PIXELS);
    this.land.style.width = this.land.style.height = `${(50 * MAP_PIXELS) / MAP_RADIUS_METRES}%`;
  }

  update(): void {
    const { picture } = this;
    const { player, score } = this.stage;
    const { x, z } = player.position;
    const repaint = picture.revision !== this.pictureRevision;
    if (repaint) this.paint();
    if (repaint || (score.nearby?.revision ?? -1) !== this.orbRevision) this.placeDots();
    if (repaint || !(Math.abs(x - this.x) + Math.abs(z - this.z) < STEP_METRES)) {
      this.x = x;
      this.z = z;
      this.land.style.translate = `${share(picture.cornerX - x - 0.5)} ${share(picture.cornerZ - z - 0.5)}`;
    }
    if (!(Math.abs(player.headingDegrees - this.headingDegrees) < STEP_DEGREES)) {
      this.headingDegrees = player.headingDegrees;
      // North is to the picture's right.
      const turn = (player.headingDegrees + 90).toFixed(1);
      this.dial.style.rotate = `-${turn}deg`;
      this.letter.style.rotate = `${turn}deg`;
    }
  }

  /** Undoes the picture's wrapping, by putting it down four times. */
  private paint(): void {
    const { cornerX, cornerZ, revision } = this.picture;
    this.pictureRevision = revision;
    for (let left = -wrap(cornerX, MAP_PIXELS); left < MAP_PIXELS; left += MAP_PIXELS) {
      for (let top = -wrap(cornerZ, MAP_PIXELS); top < MAP_PIXELS; top += MAP_PIXELS) {
        this.pen.putImageData(this.image, left, top);
      }
    }
  }

  private placeDots(): void {
    const { dots, picture } = this;
    const { nearby } = this.stage.score;
    const count = Math.min(nearby?.count ?? 0, MOST_DOTS);
    this.orbRevision = nearby?.revision ?? -1;
    while (dots.childElementCount > count) dots.lastChild?.remove();
    for (let index = 0; nearby && index < count; index++) {
      const { style } = (dots.children[index] as HTMLElement | undefined) ?? dots.appendChild(element('i'));
      style.left = share(nearby.orbs[index].x + 0.5 - picture.cornerX);
      style.top = share(nearby.orbs[index].z + 0.5 - picture.cornerZ);
    }
  }
}
