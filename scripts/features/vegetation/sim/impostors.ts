import { cutoutMips, type LayeredPixels, softMips, stackLayers } from '../../../core/math/mipmaps';
import { bakeImpostor, IMPOSTOR_HEIGHT, IMPOSTOR_WIDTH } from './impostor-baker';
import { FRAME_STEPS, frameImpostor, type ImpostorFrame, leanOf, ringsOf } from './impostor-frame';
import { impostorOutline } from './impostor-outline';
import type { PlantMesh } from './plant-mesh';
import type { Surfaces } from './surfaces';
import type { Age } from './tree/ages';

/** The bearings from which a plant is pictured on the level. */
export const MOST_SIDES = 6;
/** Plants that would need more pictures than this, at 164 KB each, are pictured from fewer sides. */
const MOST_PICTURES = 420;

/**
 * A plant's pictures start at `firstLayer`: those of each variant, ring by ring. The half extents are the greatest
 * that a variant has from the level.
 */
export interface Impostor {
  halfWidth: number;
  halfHeight: number;
  firstLayer: number;
}

/** How many pictures a variant has. */
export const picturesFor = (sides: number): number => ringsOf(sides).flat().length;

/** How many sides there is room for, when so many variants in all are pictured. */
export function sidesFor(variants: number): number {
  let sides = MOST_SIDES;
  while (sides > 1 && variants * picturesFor(sides) > MOST_PICTURES) sides--;
  return sides;
}

/** A variant's frame for each ring. They share a width, so that its card does not change from one to the next. */
function framesOf(mesh: PlantMesh, sides: number): ImpostorFrame[] {
  // One picture for all bearings does not turn with the plant, so neither must its lean.
  const lean = sides > 1 ? leanOf(mesh) : undefined;
  const frames = ringsOf(sides).map((views) => frameImpostor(mesh, views, lean));
  const halfWidth = Math.max(...frames.map((frame) => frame.halfWidth));
  return frames.map((frame) => ({ ...frame, halfWidth }));
}

/**
 * Gathers the pictures that stand in for far plants. Each layer also has 2 × 4 texels in `impostorOutlines`. The first
 * two rows are its picture's outline. In a plant's first layers, the rest are the card of each variant in turn:
 *
 *   the top of each ring's frame, and its first picture   |   the bottom of each, and its sides
 *   its half width, and its lean along x and z            |
 */
export class ImpostorAtlas {
  private readonly pictures: Uint8Array[][][] = [];
  private readonly outlines: Uint8Array[][] = [];

  constructor(private readonly surfaces: Surfaces) {}

  add(meshes: PlantMesh[], mostSides: number, bare: boolean, ages: readonly Age[] = []): Impostor {
    // These are so slight that they look much the same from all round.
    const sides = meshes.map((_, at) =>
      ['sapling', 'snag'].includes(ages[at]) ? Math.ceil(mostSides / 2) : mostSides,
    );
    const exact = meshes.map((mesh, variant) => framesOf(mesh, sides[variant]));
    const halfWidth = Math.max(...exact.map(([level]) => level.halfWidth));
    const halfHeight = Math.max(...exact.map(([level]) => (level.top - level.bottom) / 2));
    const firstLayer = this.pictures.length;
    const step = (halfWidth + halfHeight) / FRAME_STEPS;
    const inSteps = (length: number): number => Math.sign(length) * Math.ceil(Math.abs(length) / step);

    for (const [variant, mesh] of meshes.entries()) {
      const first = this.pictures.length - firstLayer;
      const [{ lean, halfWidth: width }] = exact[variant];
      const tops = exact[variant].map(({ top }) => inSteps(top));
      const bottoms = exact[variant].map(({ bottom }) => inSteps(bottom));
      for (const [ring, views] of ringsOf(sides[variant]).entries()) {
        const frame = { halfWidth: inSteps(width) * step, bottom: bottoms[ring] * step, top: tops[ring] * step, lean };
        for (const view of views) {
          const { albedo, shape } = bakeImpostor(mesh, this.surfaces, frame, view);
          const texels = new Uint8Array(32);
          texels.set(impostorOutline(albedo, IMPOSTOR_WIDTH, IMPOSTOR_HEIGHT));
          this.outlines.push([texels]);
          this.pictures.push((bare ? softMips : cutoutMips)(IMPOSTOR_WIDTH, IMPOSTOR_HEIGHT, albedo, shape));
        }
      }
      const leaning = lean.map((part) => Math.round(128 + 255 * part));
      const card = [...tops, first, ...bottoms.map(Math.abs), sides[variant], inSteps(width), ...leaning];
      this.outlines[firstLayer + variant][0].set(card, 16);
    }
    return { halfWidth, halfHeight, firstLayer };
  }

  stack(): Record<'impostorAlbedo' | 'impostorShape' | 'impostorOutlines', LayeredPixels> {
    const [impostorAlbedo, impostorShape] = [0, 1].map((part) =>
      stackLayers(
        IMPOSTOR_WIDTH,
        IMPOSTOR_HEIGHT,
        this.pictures.map((picture) => picture[part]),
      ),
    );
    return { impostorAlbedo, impostorShape, impostorOutlines: stackLayers(2, 4, this.outlines) };
  }
}
