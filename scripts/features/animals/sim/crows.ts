import { seededRandom } from '../../../core/math/random';
import { clamp, length2, lerp, TAU } from '../../../core/math/scalar';
import type { Stage } from '../../../core/stage';
import { type FlockSettings, MOST_BIRDS, MOST_FLOCKS } from '../flock-attributes';
import { Flock } from './flock';

/** A crow's place from the floating origin, and its wingspan; its heading, climb, bank and own number; its velocity. */
export const CROW_FLOATS = 12;
/** How far, and at what speed and phase, it wanders along each axis; and its number. */
const HABITS = 8;
const VERTICAL_SHARE = 0.35;

/** All the flocks, and where each crow is within its own. Writes `stage.wildlife.flocks`. */
export class Crows {
  private readonly flocks: Flock[];
  private readonly habits: Float32Array;

  constructor(
    private readonly stage: Stage,
    private readonly settings: FlockSettings,
  ) {
    const random = seededRandom(stage.ground.seed + 0xc0ff);
    this.flocks = Array.from({ length: MOST_FLOCKS }, () => new Flock(stage, settings, random));
    this.habits = Float32Array.from({ length: MOST_FLOCKS * MOST_BIRDS * HABITS }, random);
  }

  /** Writes each crow that is in the air to `out`, and returns how many are. */
  advance(dt: number, out: Float32Array): number {
    const { settings } = this;
    const published = this.stage.wildlife.flocks;
    if (published.length !== settings.flocks) published.splice(0, Infinity, ...this.flocks.slice(0, settings.flocks));
    let count = 0;
    for (let index = 0; index < settings.flocks; index++) {
      const flock = this.flocks[index];
      flock.advance(dt);
      for (let bird = 0; flock.flying && bird < settings.birds; bird++) {
        this.place(flock, (index * MOST_BIRDS + bird) * HABITS, out, CROW_FLOATS * count++);
      }
    }
    return count;
  }

  private place(flock: Flock, habit: number, out: Float32Array, at: number): void {
    const { habits, settings } = this;
    const { seconds, view } = this.stage;
    const { position, velocity } = flock;
    const wander = flock.spread * lerp(settings.scatter[0], settings.scatter[1], habits[habit]);
    const rateX = lerp(0.12, 0.34, habits[habit + 1]);
    const rateZ = lerp(0.12, 0.34, habits[habit + 2]);
    const angleX = seconds * rateX + TAU * habits[habit + 3];
    const angleZ = seconds * rateZ + TAU * habits[habit + 4];
    const rateY = lerp(0.25, 0.6, habits[habit + 5]);
    const angleY = seconds * rateY + TAU * habits[habit + 6];
    const bob = Math.sin(angleY);
    out[at] = position.x - view.origin.x + wander * Math.sin(angleX);
    out[at + 1] = position.y + wander * VERTICAL_SHARE * bob;
    out[at + 2] = position.z - view.origin.z + wander * Math.sin(angleZ);
    out[at + 3] = settings.wingspan * flock.presence * lerp(0.92, 1.08, habits[habit + 5]);

    out[at + 8] = velocity.x + wander * rateX * Math.cos(angleX);
    out[at + 9] = velocity.y + wander * VERTICAL_SHARE * rateY * Math.cos(angleY);
    out[at + 10] = velocity.z + wander * rateZ * Math.cos(angleZ);

    // It points the way that it is really going, wandering included.
    const north = out[at + 8] + Math.cos(flock.heading);
    const east = out[at + 10] + Math.sin(flock.heading);
    out[at + 4] = Math.atan2(east, north);
    out[at + 5] = clamp((0.6 * velocity.y) / (1 + length2(north, east)), -0.5, 0.5);
    out[at + 6] = clamp(flock.turning * 0.9, -0.6, 0.6) + 0.12 * bob;
    out[at + 7] = habits[habit + 7];
  }
}
