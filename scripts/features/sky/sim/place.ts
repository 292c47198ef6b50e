import timeZones from '../../../../assets/data/time-zones.json';
import { checked, list, quantity, type Settings } from '../../../core/attributes';
import type { LaunchOptions } from '../../../core/launch-options';
import { wrap } from '../../../core/math/scalar';

export interface Coordinates {
  readonly latitude: number;
  readonly longitude: number;
}

const AUCKLAND: Coordinates = { latitude: -36.85, longitude: 174.76 };

/** A place no farther east or west than this from the device's town is taken to keep the device's time. */
const SAME_ZONE_DEGREES = 22.5;
/** The town stands in for a location this roughly, since the player may well live in it. */
const ROUGH_DEGREES = 5;

export function isOnEarth(latitude: unknown, longitude: unknown): boolean {
  const within = (degrees: unknown, limit: number): boolean =>
    typeof degrees === 'number' && Math.abs(degrees) <= limit;
  return within(latitude, 90) && within(longitude, 180);
}

export const placeAttributes = checked(
  {
    place: list(
      quantity(0, [-180, 180], '°', 'Degrees north, then degrees east.'),
      [],
      2,
      'Whose sky this is, as [latitude, longitude]. Left empty, it is the sky where the player is.',
    ),
  },
  ({ place }) =>
    place.length > 0 &&
    !isOnEarth(place[0], place[1]) && {
      path: 'place',
      cause: 'must be a latitude from -90 to 90, and then a longitude',
    },
);

/** The town that an IANA time zone is named for. Zones such as UTC have none. */
export function placeOfTimeZone(timeZone: string | undefined): Coordinates | undefined {
  // Each entry is a name, then latitude and longitude in tenths of a degree.
  const entry = timeZones.zones.split(',').find((zone) => zone.startsWith(`${timeZone} `));
  if (!entry) return undefined;
  const [, latitude, longitude] = entry.split(' ');
  return { latitude: Number(latitude) / 10, longitude: Number(longitude) / 10 };
}

/** Where on Earth the sky is seen from: the link's place, else the scene's, the device's, its time zone's, Auckland. */
export class Place implements Coordinates {
  /** What to tell others, while any part of this place comes from the device's location. */
  publicPlace: Coordinates | null = null;
  private readonly zoneTown: Coordinates | undefined;
  private readonly town: Coordinates;
  private found: Coordinates | null = null;

  constructor(
    private readonly settings: Settings<typeof placeAttributes>,
    private link: Pick<LaunchOptions, 'latitude' | 'longitude' | 'zoneHours'>,
    timeZone: string | undefined,
  ) {
    this.zoneTown = placeOfTimeZone(timeZone);
    this.town = this.zoneTown ?? AUCKLAND;
  }

  get latitude(): number {
    return this.givenLatitude ?? (this.found ?? this.town).latitude;
  }

  get longitude(): number {
    return this.givenLongitude ?? (this.found ?? this.town).longitude;
  }

  get located(): boolean {
    return this.found !== null;
  }

  /** Hours ahead of UTC, if the link or the scene names a place that does not keep the device's time. */
  get zoneHours(): number | undefined {
    const { givenLongitude, zoneTown } = this;
    if (givenLongitude === undefined) return undefined;
    const far = zoneTown && Math.abs(wrap(givenLongitude - zoneTown.longitude + 180, 360) - 180) > SAME_ZONE_DEGREES;
    return this.link.zoneHours ?? (far ? Math.round(givenLongitude / 15) : undefined);
  }

  /** Takes the device's location, or forgets it. One that the player has only just asked for wins over the link's too. */
  locate(found: Coordinates | null, overLink = false): void {
    this.found = found;
    if (overLink) this.link = {};
    const { givenLatitude, givenLongitude, town } = this;
    const roughly = (degrees: number): number => ROUGH_DEGREES * Math.round(degrees / ROUGH_DEGREES);
    const shows = found && (givenLatitude === undefined || givenLongitude === undefined);
    this.publicPlace = shows
      ? { latitude: givenLatitude ?? roughly(town.latitude), longitude: givenLongitude ?? roughly(town.longitude) }
      : null;
  }

  private get givenLatitude(): number | undefined {
    return this.link.latitude ?? this.settings.place[0];
  }

  private get givenLongitude(): number | undefined {
    return this.link.longitude ?? this.settings.place[1];
  }
}
