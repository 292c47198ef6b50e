import type { Settings } from '../../../core/attributes';
import type { LaunchOptions } from '../../../core/launch-options';
import { Clock, clockAttributes } from './clock';
import { Ephemeris } from './ephemeris';
import { Place, placeAttributes } from './place';
import type { SkyState } from './sky-state';

export const heavensAttributes = { ...clockAttributes, ...placeAttributes };

/** The clock, the place, and the sky that follows from them. */
export class Heavens {
  readonly place: Place;
  readonly clock: Clock;
  private readonly ephemeris = new Ephemeris();

  /** `timeZone` is the device's IANA name, such as "Europe/London". */
  constructor(settings: Settings<typeof heavensAttributes>, launch: LaunchOptions, timeZone: string | undefined) {
    this.place = new Place(settings, launch, timeZone);
    this.clock = new Clock(settings, this.place, launch.timeMs);
  }

  /** `nowMs` is the real time; `scrub` runs from −1 to 1. */
  update(nowMs: number, dt: number, scrub: number, sky: SkyState): void {
    this.clock.update(nowMs, dt, scrub);
    sky.timeMs = this.clock.timeMs;
    sky.scrubbedHours = this.clock.scrubbedHours;
    sky.readsBySun = this.clock.readsBySun;
    sky.latitude = this.place.latitude;
    sky.longitude = this.place.longitude;
    sky.zoneHours = this.place.zoneHours;
    sky.publicPlace = this.place.publicPlace;
    this.ephemeris.update(sky);
  }
}
