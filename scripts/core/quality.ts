export const QUALITY_NAMES = ['low', 'medium', 'high'] as const;
export type QualityName = (typeof QUALITY_NAMES)[number];

/** What a tier spends. Scene files give distances and densities for `medium`; the factors here scale them. */
export interface Quality {
  readonly name: QualityName;
  /** Multiplies the distances at which plants drop to a simpler level. */
  readonly plantDetail: number;
  /** Multiplies the distance at which plants end. */
  readonly plantReach: number;
  /** Multiplies the distances at which the land drops to a coarser grid. At most 1: the clipmap ends there. */
  readonly landDetail: number;
  /** Beyond this the coarsest grid has every other vertex. It is for a reach of 1,500 m, and doubles with each added level. */
  readonly farLandMetres: number;
  /** How long the shaders of land and water are. 0 leaves out close-up detail, and 2 adds parallax to rock. */
  readonly shading: 0 | 1 | 2;
  readonly grassDensity: number;
  readonly grassCastsShadows: boolean;
  /** How strong the desktop effects that are left at `auto` are, from 0 to 1. */
  readonly effectShare: number;
  readonly shadowMapSize: number;
  readonly shadowReachMetres: number;
  readonly cloudMapSize: number;
  readonly raindrops: number;
  /** How many of the brightest stars may show. */
  readonly stars: number;
  readonly maxPixelRatio: number;
  readonly headsetFrameRate: number;
}

export const QUALITY_TIERS: Readonly<Record<QualityName, Quality>> = {
  low: {
    name: 'low',
    plantDetail: 0.42,
    plantReach: 0.62,
    landDetail: 0.45,
    farLandMetres: 560,
    shading: 0,
    grassDensity: 0.26,
    grassCastsShadows: false,
    effectShare: 0,
    shadowMapSize: 1024,
    shadowReachMetres: 26,
    cloudMapSize: 768,
    raindrops: 2000,
    stars: 1000,
    maxPixelRatio: 1.5,
    headsetFrameRate: 72,
  },
  medium: {
    name: 'medium',
    plantDetail: 1,
    plantReach: 1,
    landDetail: 0.85,
    farLandMetres: 1900,
    shading: 1,
    grassDensity: 1,
    grassCastsShadows: false,
    effectShare: 0,
    shadowMapSize: 2048,
    shadowReachMetres: 44,
    cloudMapSize: 1024,
    raindrops: 5000,
    stars: 3000,
    maxPixelRatio: 2,
    headsetFrameRate: 90,
  },
  high: {
    name: 'high',
    plantDetail: 1.7,
    plantReach: 1.6,
    landDetail: 1,
    farLandMetres: 1900,
    shading: 2,
    grassDensity: 2.6,
    grassCastsShadows: true,
    effectShare: 1,
    shadowMapSize: 4096,
    shadowReachMetres: 60,
    cloudMapSize: 1536,
    raindrops: 10000,
    stars: 3000,
    maxPixelRatio: 2,
    headsetFrameRate: 90,
  },
};
