import timeZones from '../../assets/data/time-zones.json';
import { checked, list, quantity, type Settings } from '../scene/attributes';
import type { LaunchOptions } from '../state/launch-options';

export interface Coordinates {
  readonly latitude: number;
  readonly longitude: number;
}

const AUCKLAND: Coordinates = { latitude: -36.85, longitude: 174.76 };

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
  private player: Coordinates;

  constructor(
    private readonly settings: Settings<typeof placeAttributes>,
    private link: Pick<LaunchOptions, 'latitude' | 'longitude'>,
    timeZone: string | undefined,
  ) {
    this.player = placeOfTimeZone(timeZone) ?? AUCKLAND;
  }

  get latitude(): number {
    return this.link.latitude ?? this.settings.place[0] ?? this.player.latitude;
  }

  get longitude(): number {
    return this.link.longitude ?? this.settings.place[1] ?? this.player.longitude;
  }

  /** Takes the device's location. One that the player has only just asked for wins over the link's too. */
  locate(found: Coordinates, overLink = false): void {
    this.player = found;
    if (overLink) this.link = {};
  }
}
