import timeZones from '../../assets/data/time-zones.json';
import { list, quantity, type Settings } from '../scene/attributes';
import type { LaunchOptions } from '../state/launch-options';

export interface Coordinates {
  readonly latitude: number;
  readonly longitude: number;
}

const AUCKLAND: Coordinates = { latitude: -36.85, longitude: 174.76 };

export const placeAttributes = {
  place: list(
    quantity(0, [-180, 180], '°', 'Degrees north, then degrees east.'),
    [],
    2,
    'Whose sky this is, as [latitude, longitude]. Left empty, it is the sky where the player is.',
  ),
};

/** The town that an IANA time zone is named for. Zones such as UTC have none. */
export function placeOfTimeZone(timeZone: string | undefined): Coordinates | undefined {
  // Each entry is a name, then latitude and longitude in tenths of a degree.
  const entry = timeZones.zones.split(',').find((zone) => zone.startsWith(`${timeZone} `));
  if (!entry) return undefined;
  const [, latitude, longitude] = entry.split(' ');
  return { latitude: Number(latitude) / 10, longitude: Number(longitude) / 10 };
}

function requireOnEarth(latitude: number, longitude: number, what: string): void {
  if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) return;
  throw new RangeError(
    `${what} needs a latitude from -90 to 90 and a longitude from -180 to 180, but has ${latitude} and ${longitude ?? 'none'}.`,
  );
}

/** Where on Earth the sky is seen from: the link's place, else the scene's, the device's, its time zone's, Auckland. */
export class Place implements Coordinates {
  private player: Coordinates;

  constructor(
    private readonly settings: Settings<typeof placeAttributes>,
    private readonly launch: LaunchOptions,
    timeZone: string | undefined,
  ) {
    const { place } = settings;
    if (place.length > 0) requireOnEarth(place[0], place[1], 'The attribute "place"');
    this.player = placeOfTimeZone(timeZone) ?? AUCKLAND;
  }

  get latitude(): number {
    return this.launch.latitude ?? this.settings.place[0] ?? this.player.latitude;
  }

  get longitude(): number {
    return this.launch.longitude ?? this.settings.place[1] ?? this.player.longitude;
  }

  /** Takes the device's location, once the player has asked for it to be used. */
  locate(latitude: number, longitude: number): void {
    requireOnEarth(latitude, longitude, 'A location');
    this.player = { latitude, longitude };
  }
}
