import { cutoutMips, type LayeredPixels, softMips, stackLayers } from '../../../core/math/mipmaps';
import { clamp } from '../../../core/math/scalar';
import {
  bakeImpostor,
  frameImpostors,
  HIGH_VIEW_RADIANS,
  IMPOSTOR_HEIGHT,
  IMPOSTOR_WIDTH,
  type ImpostorFrame,
} from './impostor-baker';
import { impostorOutline } from './impostor-outline';
import type { PlantMesh } from './plant-mesh';
import type { Surfaces } from './surfaces';

/** Over half a turn. From behind, a plant has the same outline mirrored, so this serves twice as many bearings. */
export const MOST_SIDES = 3;
/** A registry that would need more pictures than this, at 350 KB each, is pictured from fewer sides. */
const MOST_PICTURES = 128;

/** A plant's pictures start at `firstLayer`: for each variant, and each of its `sides`, the level view and the high one. */
export interface Impostor extends ImpostorFrame {
  firstLayer: number;
  sides: number;
}

/** How many sides there is room for, when so many variants in all are pictured. */
export function sidesFor(variants: number): number {
  return clamp(Math.floor(MOST_PICTURES / (2 * variants)), 1, MOST_SIDES);
}

/** Gathers the pictures that stand in for far plants. */
export class ImpostorAtlas {
  private readonly pictures: Uint8Array[][][] = [];
  private readonly outlines: Uint8Array[][] = [];

  constructor(private readonly surfaces: Surfaces) {}

  add(meshes: PlantMesh[], sides: number, bare: boolean): Impostor {
    const turns = Array.from({ length: sides }, (_, side) => (Math.PI * side) / sides);
    const impostor = { ...frameImpostors(meshes, turns), firstLayer: this.pictures.length, sides };
    for (const mesh of meshes) {
      for (const turn of turns) {
        for (const rise of [0, HIGH_VIEW_RADIANS]) {
          const { albedo, shape } = bakeImpostor(mesh, this.surfaces, impostor, rise, turn);
          this.outlines.push([impostorOutline(albedo, IMPOSTOR_WIDTH, IMPOSTOR_HEIGHT)]);
          this.pictures.push((bare ? softMips : cutoutMips)(IMPOSTOR_WIDTH, IMPOSTOR_HEIGHT, albedo, shape));
        }
      }
    }
    return impostor;
  }

  stack(): Record<'impostorAlbedo' | 'impostorShape' | 'impostorOutlines', LayeredPixels> {
    const [impostorAlbedo, impostorShape] = [0, 1].map((part) =>
      stackLayers(
        IMPOSTOR_WIDTH,
        IMPOSTOR_HEIGHT,
        this.pictures.map((picture) => picture[part]),
      ),
    );
    return { impostorAlbedo, impostorShape, impostorOutlines: stackLayers(2, 2, this.outlines) };
  }
}
