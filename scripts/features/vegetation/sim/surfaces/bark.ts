import { Bitmap } from '../../../../core/math/bitmap';
import { lerp, smoothstep } from '../../../../core/math/scalar';
import { sharedNoise } from '../../../../core/math/shared-noise';
import { cellTiles } from '../../../../core/math/tiling-noise';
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

/** Long ropes of soft fibre, which part and join between deep furrows, and weather grey on their crests. */
export function paintFibrousBark(): Bitmap {
  const { smooth, rough, grain } = sharedNoise();
  const ropes = cellTiles(256, 12, 1, 3);
  return new Bitmap(SURFACE_SIZE).fill((u, v, out) => {
    const bent = u + 0.03 * smooth.at(u, v) + 0.012 * rough.at(u, v);
    const strand = grain.at(4 * bent, 0.2 * Math.abs(2 * v - 1));
    const inset = ropes.inset.at(bent + 0.012 * strand, v);
    const raised = smoothstep(0, 0.6, inset);
    const edgeLight = ropes.inset.at(bent + 0.012 * strand + 0.006, v) - inset;
    const fibres = (0.4 + 1.2 * strand) * (0.8 + 0.4 * grain.at(3 * u, v));
    const crest = raised * smoothstep(0.4, 0.7, rough.at(v, u));
    tone(lerp(0.25, 1.05 + 0.3 * ropes.shade.at(bent, v), raised) * fibres * (1 + edgeLight), 0.5 - 1.3 * crest, out);
  });
}
