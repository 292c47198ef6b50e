import { length2 } from '../../../core/math/scalar';
import type { Plant } from '../plant-attributes';
import type { GrownPlant } from './grow-plant';
import type { Season } from './seasons';

/** A plant is kept until the player is this far from where it was last wanted, so that pacing about regrows nothing. */
export const KEPT_METRES = 150;

/** Has a worker grow the registry's plant number `index`. */
export type Grower = (index: number, season: Season, done: (grown: GrownPlant) => void) => void;

interface Order {
  plant: Plant;
  season: Season;
  awaited: boolean;
  /** Where the player was when the plant was last wanted. */
  x: number;
  z: number;
}

/** The shapes of those of a registry's plants that are wanted near the player. */
export class PlantLibrary {
  /** By their places in the registry. */
  readonly plants: (GrownPlant | undefined)[] = [];
  /** Rises when one comes, goes or is replaced. */
  revision = 0;
  private readonly orders = new Map<number, Order>();
  private outstanding = 0;

  constructor(private readonly grow: Grower) {}

  /** A worker is growing a plant, for the first time or for another season. */
  get awaited(): boolean {
    return this.outstanding > 0;
  }

  /** Whether all of these are here, or on their way. */
  covers(wanted: readonly number[]): boolean {
    return wanted.every((index) => this.orders.has(index));
  }

  /** Grows the `wanted` plants, again if the season bares them or clothes them, and drops those that are left behind. */
  stock(registry: readonly Plant[], season: Season, wanted: Iterable<number>, x: number, z: number): void {
    const { orders } = this;
    for (const index of wanted) {
      if (!orders.has(index)) this.order(index, registry[index], season, x, z);
      Object.assign(orders.get(index) as Order, { x, z });
    }
    for (const [index, order] of orders) {
      if (length2(order.x - x, order.z - z) > KEPT_METRES) this.drop(index);
      else if (order.plant[order.season].bare !== registry[index][season].bare)
        this.order(index, registry[index], season, order.x, order.z);
    }
  }

  /** Grows again those whose pictures were kept only on the GPU. */
  recoverPictures(): void {
    for (const [index, { plant, season, awaited, x, z }] of this.orders) {
      const grown = this.plants[index];
      if (!awaited && grown?.impostor && !grown.pictures) this.order(index, plant, season, x, z);
    }
  }

  /** What was grown before stays until its successor comes. */
  private order(index: number, plant: Plant, season: Season, x: number, z: number): void {
    const order = { plant, season, awaited: true, x, z };
    this.cancel(index);
    this.orders.set(index, order);
    this.outstanding++;
    this.grow(index, season, (grown) => {
      if (!order.awaited) return;
      this.cancel(index);
      this.plants[index] = this.withSharedSurfaces(grown);
      this.revision++;
    });
  }

  private cancel(index: number): void {
    const order = this.orders.get(index);
    if (!order?.awaited) return;
    order.awaited = false;
    this.outstanding--;
  }

  private drop(index: number): void {
    this.cancel(index);
    this.orders.delete(index);
    this.plants[index] = undefined;
    this.revision++;
  }

  /** Each plant arrives with its own copy of its surfaces, at over a megabyte each. */
  private withSharedSurfaces(grown: GrownPlant): GrownPlant {
    const held = this.plants.flatMap((plant) => plant?.surfaces ?? []);
    return { ...grown, surfaces: grown.surfaces.map((own) => held.find(({ name }) => name === own.name) ?? own) };
  }
}
