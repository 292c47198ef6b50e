import { type Colour, rgb } from '../../../core/math/colour';
import { approach, smoothstep } from '../../../core/math/scalar';
import { distanceBetween, type Point, point } from '../../../core/math/vector';

/** How many shine at once: on the lowest tier, and on the others. */
export const FEWEST_LAMPS = 3;
export const MOST_LAMPS = 6;
/** Measured from the edge of a lamp's light. Farther off, the land's vertices are too few to draw its pool. */
const FADE_METRES = [70, 110] as const;
const HANDOVER_SECONDS = 0.8;
/** A lamp that shines counts as this much nearer, so that two do not take turns as the head sways. */
const LOYALTY_METRES = 1.5;

/** A source of light. Its owner writes it in place. */
export interface Lamp {
  on: boolean;
  /** In world metres. */
  readonly place: Point;
  /** Linear. */
  readonly light: Colour;
  range: number;
  /** At d metres the light is divided by 1 + this × d², besides fading out towards `range`. */
  falloff: number;
  /** The way that a spot light faces from, and the cosines of its cone's two edges. */
  readonly behind: Point;
  innerCosine: number;
  outerCosine: number;
  /** The middle of a fire on the ground. Nothing grows within its radius, which is 0 for any other lamp. */
  readonly hearth: { x: number; z: number; radius: number };
}

export function createLamp(): Lamp {
  const allRound = { behind: point(0, 1, 0), innerCosine: -2, outerCosine: -3 };
  const hearth = { x: 0, z: 0, radius: 0 };
  return { on: false, place: point(), light: rgb(), range: 10, falloff: 0, hearth, ...allRound };
}

interface Candidate {
  readonly lamp: Lamp;
  /** From the eye to the edge of its light. */
  metres: number;
  wanted: boolean;
  /** It is on and in sight, but has no slot. */
  waiting: boolean;
  handover: number;
  /** How much of its light shows. */
  share: number;
}

/** Chooses the few lamps that shine. One that loses its slot fades out, and then the next fades in. */
export class LampSlots {
  readonly shining: Candidate[] = [];
  private readonly candidates: Candidate[] = [];

  add(lamp: Lamp): { destroy(): void } {
    const candidate = { lamp, metres: 0, wanted: false, waiting: false, handover: 0, share: 0 };
    this.candidates.push(candidate);
    return {
      destroy: () => {
        for (const list of [this.candidates, this.shining]) {
          if (list.includes(candidate)) list.splice(list.indexOf(candidate), 1);
        }
      },
    };
  }

  update(eye: Point, slots: number, dt: number): void {
    const { candidates, shining } = this;
    this.choose(eye, slots);
    let kept = 0;
    for (let index = 0; index < shining.length; index++) {
      const one = shining[index];
      one.handover = approach(one.handover, Number(one.wanted), dt / HANDOVER_SECONDS);
      if (one.metres < FADE_METRES[1] && (one.wanted || one.handover > 0)) shining[kept++] = one;
    }
    shining.length = kept;
    for (let index = 0; index < candidates.length; index++) {
      const one = candidates[index];
      if (one.wanted && shining.length < slots && !shining.includes(one)) {
        // One that has just been switched on comes on at once.
        one.handover = one.waiting ? 0 : 1;
        shining.push(one);
      }
      one.waiting = one.metres < FADE_METRES[1] && !shining.includes(one);
      one.share = smoothstep(0, 1, one.handover) * smoothstep(FADE_METRES[1], FADE_METRES[0], one.metres);
    }
  }

  private choose(eye: Point, slots: number): void {
    const { candidates, shining } = this;
    for (let index = 0; index < candidates.length; index++) {
      const one = candidates[index];
      one.metres = one.lamp.on ? distanceBetween(one.lamp.place, eye) - one.lamp.range : Infinity;
      one.wanted = false;
    }
    for (let slot = 0; slot < slots; slot++) {
      let nearest: Candidate | undefined;
      let least = Infinity;
      for (let index = 0; index < candidates.length; index++) {
        const one = candidates[index];
        if (one.wanted || one.metres >= FADE_METRES[1]) continue;
        const metres = one.metres - (shining.includes(one) ? LOYALTY_METRES : 0);
        if (metres >= least) continue;
        least = metres;
        nearest = one;
      }
      if (!nearest) return;
      nearest.wanted = true;
    }
  }
}
