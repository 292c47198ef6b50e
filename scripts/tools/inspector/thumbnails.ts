import { toLinear } from '../../core/math/colour';
import { lerp } from '../../core/math/scalar';
import type { Plant } from '../../features/vegetation/sim';
import {
  bakeImpostor,
  frameImpostor,
  growVariants,
  IMPOSTOR_HEIGHT,
  IMPOSTOR_WIDTH,
  Surfaces,
} from '../../features/vegetation/sim';

const SIZE = 128;
/** From a little above, so that a flat plant shows its top. */
const VIEW = { turn: 0, rise: 0.3 };

let surfaces: Surfaces | undefined;

/** Draws a plant's first variant in its first colour, lit from the upper left. It needs no GPU. */
export function paintThumbnail(plant: Plant, canvas: HTMLCanvasElement): void {
  surfaces ??= new Surfaces();
  const [mesh] = growVariants({ ...plant, variants: 1 }, 'lod0', 'summer');
  const frame = frameImpostor(mesh, [VIEW]);
  const { albedo, shape } = bakeImpostor(mesh, surfaces, frame, VIEW);
  const leaf = Object.values(toLinear(plant.colours[0] ?? plant.stemColour));
  const image = new ImageData(IMPOSTOR_WIDTH, IMPOSTOR_HEIGHT);
  for (let pixel = 0; pixel < IMPOSTOR_WIDTH * IMPOSTOR_HEIGHT; pixel++) {
    const from = 4 * pixel;
    const row = IMPOSTOR_HEIGHT - 1 - Math.floor(pixel / IMPOSTOR_WIDTH);
    const to = 4 * (row * IMPOSTOR_WIDTH + (pixel % IMPOSTOR_WIDTH));
    const [right, up, openness, tint] = [0, 1, 2, 3].map((part) => shape[from + part] / 255);
    const light = (0.5 + openness) * (1.2 + up - 0.6 * right);
    for (let channel = 0; channel < 3; channel++) {
      image.data[to + channel] = albedo[from + channel] * Math.sqrt(lerp(1, leaf[channel], tint) * light);
    }
    image.data[to + 3] = albedo[from + 3];
  }

  const baked = new OffscreenCanvas(IMPOSTOR_WIDTH, IMPOSTOR_HEIGHT);
  baked.getContext('2d')?.putImageData(image, 0, 0);
  const halfHeight = (frame.top - frame.bottom) / 2;
  const scale = SIZE / Math.max(frame.halfWidth, halfHeight);
  const [width, height] = [frame.halfWidth * scale, halfHeight * scale];
  Object.assign(canvas, { width: SIZE, height: SIZE });
  canvas.getContext('2d')?.drawImage(baked, (SIZE - width) / 2, (SIZE - height) / 2, width, height);
}
