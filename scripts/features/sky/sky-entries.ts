import type { LaunchOptions } from '../../core/launch-options';
import { askLocation } from '../../engine/page/sharing';
import type { MenuEntry, MenuModel } from '../menu/sim';
import { formatHour } from './sim/clock-text';
import type { HeldHour } from './sim/held-hour';
import { type Coordinates, isOnEarth, type Place } from './sim/place';

export function timeEntries(held: HeldHour): MenuEntry[] {
  const { clock } = held;
  const kept =
    <Value>(change: (value: Value) => unknown) =>
    (value: Value): void => {
      change(value);
      held.keep();
    };
  return [
    {
      kind: 'slider',
      label: 'Time of day',
      changes: 'clock',
      limits: [0, 23.75],
      step: 0.25,
      format: formatHour,
      get: () => held.hour,
      set: kept((hour) => held.goTo(hour)),
    },
    {
      kind: 'switch',
      label: 'Pause the clock',
      changes: 'clock',
      description: 'A paused hour is kept for your next visit. A running clock is not.',
      get: () => clock.paused,
      set: kept((paused) => Object.assign(clock, { paused })),
    },
    { kind: 'action', label: 'Back to now', changes: 'clock', run: kept<void>(() => clock.returnToNow()) },
  ];
}

/** Says which parts of the sky come from the link, and so would not be there without it. */
export function linkedSkyNote({ timeMs, weather, season, latitude, longitude }: LaunchOptions): MenuEntry {
  const given = Object.entries({ time: timeMs, weather, season, place: latitude ?? longitude });
  const parts = given.filter(([, value]) => value !== undefined).map(([name]) => name);
  const listed = parts.join(', ').replace(/, (\w+)$/, ' and $1');
  const text = `The link sets the ${listed} each time that it is opened. What it sets is not saved.`;
  return { kind: 'note', label: '', text: () => text, shown: () => parts.length > 0 };
}

/**
 * The location is asked for only here, and is kept to a tenth of a degree, which is all that the sky needs. It can be
 * forgotten even in a scene that has a place of its own.
 */
export function locationEntries(place: Place, menu: MenuModel, wanted: boolean): MenuEntry[] {
  const saved = { latitude: menu.remembered.get('latitude'), longitude: menu.remembered.get('longitude') };
  if (!menu.locks.clock && isOnEarth(saved.latitude, saved.longitude)) place.locate(saved as Coordinates);
  return [
    {
      kind: 'action',
      label: 'Use my location',
      changes: 'clock',
      description:
        'Puts the sun and stars where they are for you. It stays on this device unless you choose to share it.',
      shown: () => wanted,
      async run() {
        menu.message = 'Waiting for the browser to find you…';
        const found = await askLocation();
        const [north, east] = [found.latitude, found.longitude].map((degrees) => Math.round(10 * degrees) / 10);
        place.locate({ latitude: north, longitude: east }, true);
        menu.remember('latitude', north);
        menu.remember('longitude', east);
        return `This is now the sky over ${Math.abs(north)}°${north < 0 ? 'S' : 'N'}, ${Math.abs(east)}°${east < 0 ? 'W' : 'E'}.`;
      },
    },
    {
      kind: 'action',
      label: 'Forget my location',
      description: 'Removes it from this device. The sky goes by your time zone instead.',
      shown: () => place.located || menu.remembered.has('latitude'),
      run() {
        place.locate(null);
        menu.forget('latitude');
        menu.forget('longitude');
        return 'Your location is forgotten.';
      },
    },
  ];
}
