import { length2, smoothstep } from '../../../core/math/scalar';
import { type Point, point } from '../../../core/math/vector';
import { Bed } from '../../../engine/audio/bed';
import type { Channel } from '../../../engine/audio/mixer';
import { Countdown, Scape, STEER_SECONDS } from '../../sound';
import { hasRivers } from '../../terrain/sim';
import { fallsAround } from '../nearby-falls';
import { HEARD_LEVEL, Heard, hearCurrents, hearFalls } from '../sim/river-hearing';
import { roar, stream } from './running-water';

/** Distance is already in what is heard. */
const RIVER: Channel = { bus: 'ambience', priority: 7, carry: Infinity };
const EASE_SECONDS = 0.35;
/** Each sounds from this far along the way to its water, so that a step does not swing it round. */
const PLACED_METRES = 25;
/** The level at a power of 1, and how it grows. Slower than life, so that a trickle is heard and a roar does not hurt. */
const CURRENTS = { level: 0.15, growth: 0.25 };
const FALLS = { level: 0.5, growth: 0.42 };

/** Running water and waterfalls, each as one lasting sound that comes from where they are loudest. */
export class RiverScape extends Scape<{ readonly volume: number }> {
  private readonly beside = new Bed(this.mixer, RIVER, stream(false), EASE_SECONDS);
  private readonly amid = new Bed(this.mixer, RIVER, stream(true), EASE_SECONDS);
  private readonly falls = new Bed(this.mixer, RIVER, roar, EASE_SECONDS);
  private readonly steering = new Countdown();
  private readonly heard = new Heard();
  private readonly place = point();

  update(dt: number): void {
    if (!this.steering.every(STEER_SECONDS, dt)) return;
    const { chunks, view } = this.stage;
    if (!chunks || !hasRivers(chunks.recipe.land)) {
      this.stop();
      return;
    }
    const { heard } = this;
    hearCurrents(chunks.ground[HEARD_LEVEL], view.eye, heard);
    // Water that lies all round has no direction. The two shares keep the sum of their powers.
    const level = this.levelOf(CURRENTS);
    const focus = smoothstep(
      0.15,
      0.65,
      length2(heard.way.x, heard.way.z) + smoothstep(4, 12, heard.metres) * heard.focus,
    );
    this.beside.set(level * Math.sqrt(focus), heard, this.placeOf());
    this.amid.set(level * Math.sqrt(1 - focus), heard);

    hearFalls(fallsAround(chunks, view.eye), view.eye, heard);
    this.falls.set(this.levelOf(FALLS), heard, this.placeOf());
  }

  override stop(): void {
    this.beside.stop();
    this.amid.stop();
    this.falls.stop();
  }

  private levelOf({ level, growth }: typeof FALLS): number {
    return this.settings.volume * level * this.heard.power ** growth;
  }

  private placeOf(): Point {
    const { place, heard } = this;
    const { eye } = this.stage.view;
    const metres = PLACED_METRES / Math.max(heard.focus, 1e-3);
    place.x = eye.x + heard.way.x * metres;
    place.y = eye.y + heard.way.y * metres;
    place.z = eye.z + heard.way.z * metres;
    return place;
  }
}
