import { group, quantity, type Settings } from '../../../core/attributes';
import { lerp, smoothstep } from '../../../core/math/scalar';
import { sharedNoise } from '../../../core/math/shared-noise';
import type { Point } from '../../../core/math/vector';
import type { Daylight } from './daylight';

function cloudKind(cover: number, speed: number) {
  return {
    cover: quantity(cover, [0, 1], '', 'How much of it there is on a fine day.'),
    speed: quantity(speed, [0, 50], 'm/s', 'How fast it drifts in a fine day’s breeze.'),
  };
}

export const cloudAttributes = {
  cumulus: group(cloudKind(0.41, 2.2), 'Tall heaped clouds. They shade the land.'),
  smallClouds: group(cloudKind(0.33, 3), 'Small puffs between them.'),
  flatClouds: group(cloudKind(0.3, 1.6), 'A dappled layer above them, which closes into overcast.'),
  wisps: group(cloudKind(0.52, 12), 'High streaks.'),
  cloudShade: quantity(0.6, [0, 1], '', 'How much of the sun a cumulus keeps from the land.'),
};

export type CloudSettings = Settings<typeof cloudAttributes>;

export const CUMULUS_BASE_METRES = 620;
/** How wide each layer's tile of noise is. */
export const TILE_METRES = { cumulus: 12000, smallClouds: 4000, flatClouds: 16000, wisps: 60000, billows: 1500 };

/** The share of a fine day's cover that goes by night, with no sun to feed it. That opens the sky to the stars. */
const GONE_BY_NIGHT = 0.55;

class Layer {
  /** How far it has blown, in metres. */
  x = 0;
  z = 0;
  cover = 0;

  constructor(private readonly tileMetres: number) {}

  /** Writes where the floating origin falls in the layer's noise. */
  writeDrift(origin: Point, out: Float32Array, at = 0): void {
    out[at] = ((origin.x - this.x) / this.tileMetres) % 1;
    out[at + 1] = ((origin.z - this.z) / this.tileMetres) % 1;
  }

  blow(x: number, z: number, speed: number): void {
    this.x += x * speed;
    this.z += z * speed;
  }
}

/** Where each kind of cloud has drifted to, and how much of it the weather has brought. */
export class CloudField {
  readonly cumulus = new Layer(TILE_METRES.cumulus);
  readonly smallClouds = new Layer(TILE_METRES.smallClouds);
  readonly flatClouds = new Layer(TILE_METRES.flatClouds);
  readonly wisps = new Layer(TILE_METRES.wisps);
  readonly billows = new Layer(TILE_METRES.billows);

  /** Slides the cumulus until the sun is clear of them, so that a visit does not begin under a shadow. */
  openSkyOver(place: Point, sun: Point, settings: CloudSettings): void {
    const { cumulus } = this;
    const { smooth } = sharedNoise();
    const blocked = (height: number): boolean => {
      const range = height / Math.max(sun.y, 0.1);
      const u = (place.x + sun.x * range - cumulus.x) / TILE_METRES.cumulus;
      return (
        smooth.at(u % 1, ((place.z + sun.z * range - cumulus.z) / TILE_METRES.cumulus) % 1) >
        0.9 - settings.cumulus.cover
      );
    };
    for (let tries = 0; tries < 50 && [1, 1.3, 1.6].some((height) => blocked(height * CUMULUS_BASE_METRES)); tries++) {
      cumulus.blow(370, 230, 1);
    }
  }

  /** `windX` and `windZ` are how far a cloud that drifts at 1 m/s has gone since the last call. */
  advance(settings: CloudSettings, { overcast, starlight }: Daylight, windX: number, windZ: number): void {
    const { cumulus, smallClouds, flatClouds, wisps } = settings;
    this.cumulus.blow(windX, windZ, cumulus.speed);
    this.smallClouds.blow(windX, windZ, smallClouds.speed);
    this.flatClouds.blow(windX, windZ, flatClouds.speed);
    this.wisps.blow(windX, windZ, wisps.speed);
    // The billows lag behind their clouds, which is what makes the heaps slowly boil.
    this.billows.blow(windX, windZ, cumulus.speed * 0.7);
    const kept = 1 - GONE_BY_NIGHT * starlight;
    this.cumulus.cover = lerp(kept * cumulus.cover, Math.max(cumulus.cover, 0.56), overcast);
    this.smallClouds.cover = lerp(kept * smallClouds.cover, Math.max(smallClouds.cover, 0.45), overcast);
    this.flatClouds.cover = lerp(flatClouds.cover, 1.02, smoothstep(0, 1, overcast));
    this.wisps.cover = kept * wisps.cover;
  }
}
