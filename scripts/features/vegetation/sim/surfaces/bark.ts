import { Bitmap } from '../../../../core/math/bitmap';
import { smoothstep } from '../../../../core/math/scalar';
import { sharedNoise } from '../../../../core/math/shared-noise';
import { SURFACE_SIZE, tone } from './tone';

/** A beech's skin: faint bands, and patches of lichen. */
export function paintSmoothBark(): Bitmap {
  const { smooth, rough, grain } = sharedNoise();
  return new Bitmap(SURFACE_SIZE / 2)
    .fill((u, v, out) => {
      const lichen = smoothstep(0.58, 0.66, rough.at(u, v));
      tone(0.55 + 0.4 * grain.at(u, v * 3) + 0.4 * smooth.at(u * 2, v) + 0.2 * lichen, 0.1 - 0.4 * lichen, out);
    })
    .doubled();
}
