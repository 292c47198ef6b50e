import type { Bitmap } from '../../../core/math/bitmap';
import { coverage, cutoutMips, softMips } from '../../../core/math/mipmaps';
import { nameSeed, type Random, seededRandom } from '../../../core/math/random';
import { paintFibrousBark, paintSmoothBark } from './surfaces/bark';
import { paintBells, paintCushion, paintHeath, paintIris, paintSpires } from './surfaces/flowers';
import {
  BEECH_LEAF,
  BIRCH_LEAF,
  OAK_LEAF,
  paintBlade,
  paintBlossoms,
  paintFrond,
  paintLeafMass,
  paintSpray,
  paintTreeFrond,
  paintWhip,
} from './surfaces/foliage';
import { BOUGH, NEEDLE_SPRAY, paintShoots, paintTufts } from './surfaces/needles';
import { paintBirchBark, paintEndGrain, paintFurrowedBark, paintPlain, paintStone } from './surfaces/solids';
import { SURFACE_SIZE } from './surfaces/tone';
import { paintStrands, paintTresses } from './surfaces/tresses';
import { paintTwigs } from './surfaces/twigs';

const PAINTERS = {
  oakSpray: (random) => paintSpray(random, OAK_LEAF),
  oakMass: (random) => paintLeafMass(random, OAK_LEAF),
  oakWhip: (random) => paintWhip(random, OAK_LEAF),
  birchSpray: (random) => paintSpray(random, BIRCH_LEAF),
  birchMass: (random) => paintTresses(random, BIRCH_LEAF),
  birchWhip: (random) => paintWhip(random, BIRCH_LEAF),
  beechSpray: (random) => paintSpray(random, BEECH_LEAF),
  beechMass: (random) => paintLeafMass(random, BEECH_LEAF),
  beechTier: (random) => paintSpray(random, { ...BEECH_LEAF, length: 0.052 }),
  strands: paintStrands,
  twigs: paintTwigs,
  bough: (random) => paintShoots(random, BOUGH),
  needleSpray: (random) => paintShoots(random, NEEDLE_SPRAY),
  tuftSpray: (random) => paintTufts(random, 22),
  tuftMass: (random) => paintTufts(random, 280),
  frond: paintFrond,
  treeFrond: paintTreeFrond,
  blossoms: paintBlossoms,
  blade: paintBlade,
  bells: paintBells,
  heath: paintHeath,
  iris: paintIris,
  spires: paintSpires,
  cushion: paintCushion,
  oakBark: () => paintFurrowedBark(26, 5, 1),
  pineBark: () => paintFurrowedBark(19, 5, 2),
  fibrousBark: paintFibrousBark,
  smoothBark: paintSmoothBark,
  birchBark: paintBirchBark,
  stone: paintStone,
  endGrain: paintEndGrain,
  plain: paintPlain,
} satisfies Record<string, (random: Random) => Bitmap>;

export type SurfaceName = keyof typeof PAINTERS;

/** Twigs are finer than a pixel. Cut out as leaves are, they would break into sparkling dots, so they are blended. */
export const isSoft = (surface: SurfaceName | Uint8Array): boolean => surface === 'twigs';

/** The layers of the plants' texture. Each surface is painted when a plant first asks for it. */
export class Surfaces {
  /** The mip levels of each layer. */
  readonly chains: Uint8Array[][] = [];
  private readonly layers = new Map<SurfaceName | Uint8Array, number>();
  private readonly holed: boolean[] = [];

  hasHoles(surface: SurfaceName | Uint8Array): boolean {
    const layer = this.layerOf(surface);
    this.holed[layer] ??= coverage(this.chains[layer][0]) < 1;
    return this.holed[layer];
  }

  layerOf(surface: SurfaceName | Uint8Array): number {
    const known = this.layers.get(surface);
    if (known !== undefined) return known;
    // A user's is copied, because the layers are moved out of the worker.
    const pixels =
      typeof surface === 'string' ? PAINTERS[surface](seededRandom(nameSeed(surface))).pixels : surface.slice();
    this.layers.set(surface, this.chains.length);
    const mipsOf = isSoft(surface) ? softMips : cutoutMips;
    return this.chains.push(mipsOf(SURFACE_SIZE, SURFACE_SIZE, new Uint8Array(pixels.buffer))[0]) - 1;
  }
}
