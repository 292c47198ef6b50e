import { clockHour, formatHour } from '../../game/hud-text';
import type { MenuEntry } from '../../game/menu-entries';
import type { MenuModel } from '../../game/menu-model';
import type { Clock } from '../../sky/clock';
import { type Coordinates, isOnEarth, type Place } from '../../sky/place';
import type { SkyState } from '../../state/sky-state';
import { askLocation } from '../../ui/sharing';

export function timeEntries(clock: Clock, sky: SkyState): MenuEntry[] {
  const hour = (): number => clockHour({ ...sky, timeMs: clock.timeMs });
  return [
    {
      kind: 'slider',
      label: 'Time of day',
      limits: [0, 23.75],
      step: 0.25,
      format: formatHour,
      get: hour,
      set: (wanted) => clock.setHour(clock.hour + wanted - hour()),
    },
    {
      kind: 'switch',
      label: 'Pause the clock',
      get: () => clock.paused,
      set: (paused) => Object.assign(clock, { paused }),
    },
    { kind: 'action', label: 'Back to now', run: () => clock.returnToNow() },
  ];
}

/** The location is asked for only by this entry, and is kept to a tenth of a degree, which is all that the sky needs. */
export function locationEntry(place: Place, menu: MenuModel): MenuEntry {
  const saved = { latitude: menu.remembered.get('latitude'), longitude: menu.remembered.get('longitude') };
  if (isOnEarth(saved.latitude, saved.longitude)) place.locate(saved as Coordinates);
  return {
    kind: 'action',
    label: 'Use my location',
    description: 'Puts the sun and stars where they are for you. It stays on this device.',
    async run() {
      menu.message = 'Waiting for the browser to find you…';
      const found = await askLocation();
      const [north, east] = [found.latitude, found.longitude].map((degrees) => Math.round(10 * degrees) / 10);
      place.locate({ latitude: north, longitude: east }, true);
      menu.remember('latitude', north);
      menu.remember('longitude', east);
      return `This is now the sky over ${Math.abs(north)}°${north < 0 ? 'S' : 'N'}, ${Math.abs(east)}°${east < 0 ? 'W' : 'E'}.`;
    },
  };
}
