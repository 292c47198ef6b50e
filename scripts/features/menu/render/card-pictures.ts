import { FILTER_LINEAR, type Material, Texture } from 'playcanvas';
import type { Graphics } from '../../../engine/graphics';

/** About as many texels as a card covers pixels in a headset, so no mip levels are needed. */
const [WIDTH, HEIGHT, MOST] = [224, 126, 8];

/** The pictures on the board's cards, in one texture. Each is fetched when it is first drawn. */
export class CardPictures {
  private readonly canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT * MOST });
  private readonly corners = new Map<string, number[] | undefined>();
  private texture: Texture | undefined;
  private count = 0;
  private destroyed = false;

  constructor(
    private readonly device: Graphics['device'],
    private readonly material: Material,
  ) {}

  /** Where a picture is in the texture, once it has come. */
  cornersOf(address: string): number[] | undefined {
    if (!this.corners.has(address)) {
      this.corners.set(address, undefined);
      const image = new Image();
      image.onload = () => this.add(address, image);
      image.src = address;
    }
    return this.corners.get(address);
  }

  destroy(): void {
    this.destroyed = true;
    this.texture?.destroy();
  }

  private add(address: string, image: HTMLImageElement): void {
    if (this.destroyed || this.count === MOST) return;
    const { canvas } = this;
    const top = HEIGHT * this.count++;
    canvas.getContext('2d')?.drawImage(image, 0, top, WIDTH, HEIGHT);
    this.texture ??= new Texture(this.device, { name: 'cards', mipmaps: false, minFilter: FILTER_LINEAR });
    this.texture.setSource(canvas);
    this.texture.upload();
    this.material.setParameter('uMapPicture', this.texture);
    // Inset, so that the pictures beside it do not show at its edges.
    this.corners.set(address, [
      3 / WIDTH,
      (top + 3) / canvas.height,
      1 - 3 / WIDTH,
      (top + HEIGHT - 3) / canvas.height,
    ]);
  }
}
