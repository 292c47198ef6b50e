import type { AppBase } from 'playcanvas';
import { SEASONS } from '../../flora/seasons';
import { clockHour, formatHour } from '../../game/hud-text';
import type { MenuEntry } from '../../game/menu-entries';
import { type MenuModel, menuOf } from '../../game/menu-model';
import type { Stage } from '../../state/stage';
import { WEATHER_KINDS, type WeatherKind } from '../../state/weather-state';
import { askLocation } from '../../ui/sharing';
import { findScript } from '../find-script';
import type { Headset } from '../headset';
import { sceneNameOf } from '../scene-name';
import type { SkyController } from '../sky-controller';
import type { Vegetation } from '../vegetation';
import type { WeatherDriver } from '../weather-driver';

/** Gives entries the script of that name. They are hidden, and take no saved choice, while the scene lacks it. */
function about<Script>(app: AppBase, name: string, entries: (script: () => Script) => MenuEntry[]): MenuEntry[] {
  const script = (): Script => findScript(app, name) as Script;
  return entries(script).map((entry) => ({
    ...entry,
    ...('set' in entry && { set: (value: never) => script() && entry.set(value) }),
    shown: () => script() !== undefined && (entry.shown?.() ?? true),
  })) as MenuEntry[];
}

function timeEntries(sky: () => SkyController, stage: Stage): MenuEntry[] {
  const hour = (): number => clockHour({ ...stage.sky, timeMs: sky().heavens.clock.timeMs });
  return [
    {
      kind: 'slider',
      label: 'Time of day',
      limits: [0, 23.75],
      step: 0.25,
      format: formatHour,
      get: hour,
      set: (wanted) => sky().heavens.clock.setHour(sky().heavens.clock.hour + wanted - hour()),
    },
    {
      kind: 'switch',
      label: 'Pause the clock',
      get: () => sky().heavens.clock.paused,
      set: (paused) => Object.assign(sky().heavens.clock, { paused }),
    },
    { kind: 'action', label: 'Back to now', run: () => sky().heavens.clock.returnToNow() },
  ];
}

/** The location is asked for only by this entry, and is kept to a tenth of a degree, which is all that the sky needs. */
function locationEntry(sky: () => SkyController, { launch }: Stage, menu: MenuModel): MenuEntry {
  const [latitude, longitude] = ['latitude', 'longitude'].map((name) => menu.remembered.get(name) as number);
  const saved = Number.isFinite(latitude) && Number.isFinite(longitude);
  if (saved && Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) sky()?.heavens.place.locate(latitude, longitude);
  return {
    kind: 'action',
    label: 'Use my location',
    description: 'Puts the sun and stars where they are for you. It stays on this device.',
    shown: () => sky().place.length === 0,
    async run() {
      menu.message = 'Waiting for the browser to find you…';
      const found = await askLocation();
      const [north, east] = [found.latitude, found.longitude].map((degrees) => Math.round(10 * degrees) / 10);
      launch.latitude = launch.longitude = undefined;
      sky().heavens.place.locate(north, east);
      menu.remember('latitude', north);
      menu.remember('longitude', east);
      return `This is now the sky over ${Math.abs(north)}°${north < 0 ? 'S' : 'N'}, ${Math.abs(east)}°${east < 0 ? 'W' : 'E'}.`;
    },
  };
}

function weatherEntry(driver: () => WeatherDriver, stage: Stage): MenuEntry {
  return {
    kind: 'choice',
    label: 'Weather',
    options: ['auto', ...WEATHER_KINDS],
    saveAs: `weather.${sceneNameOf(stage)}`,
    setByLink: stage.launch.weather !== undefined,
    get: () => (driver().held ? stage.weather.kind : 'auto'),
    set: (kind) => {
      driver().hold(kind === 'auto' ? null : (kind as WeatherKind));
      driver().update(0);
    },
  };
}

function seasonEntry(vegetation: () => Vegetation, stage: Stage): MenuEntry {
  return {
    kind: 'choice',
    label: 'Season',
    options: ['auto', ...SEASONS],
    saveAs: `season.${sceneNameOf(stage)}`,
    get: () => vegetation().season,
    set: (season) => Object.assign(vegetation(), { season }),
  };
}

function flashEntry(driver: () => WeatherDriver): MenuEntry {
  if (driver() && matchMedia('(prefers-reduced-motion: reduce)').matches) driver().softenFlashes = true;
  return {
    kind: 'switch',
    label: 'Soften lightning',
    description: 'Makes each flash one slow, dim swell.',
    saveAs: 'softenFlashes',
    get: () => driver().softenFlashes,
    set: (softenFlashes) => Object.assign(driver(), { softenFlashes }),
  };
}

function antialiasingEntry(headset: () => Headset): MenuEntry {
  return {
    kind: 'choice',
    label: 'VR antialiasing',
    description: 'Takes effect the next time you enter VR. Run the benchmark with each, and keep the faster.',
    options: ['engine', 'layer'],
    saveAs: 'headset.antialiasing',
    shown: () => headset().app.xr?.isAvailable('immersive-vr') ?? false,
    get: () => headset().antialiasing,
    set: (antialiasing) => Object.assign(headset(), { antialiasing }),
  };
}

/** The entries that work the scene's other scripts. */
export function offerSceneEntries(app: AppBase, stage: Stage): { destroy(): void }[] {
  const menu = menuOf(stage);
  return [
    menu.offer('Sky', [
      ...about<SkyController>(app, 'skyController', (sky) => timeEntries(sky, stage)),
      ...about<WeatherDriver>(app, 'weatherDriver', (driver) => [weatherEntry(driver, stage)]),
      ...about<Vegetation>(app, 'vegetation', (vegetation) => [seasonEntry(vegetation, stage)]),
      ...about<SkyController>(app, 'skyController', (sky) => [locationEntry(sky, stage, menu)]),
    ]),
    menu.offer(
      'Comfort',
      about<WeatherDriver>(app, 'weatherDriver', (driver) => [flashEntry(driver)]),
    ),
    menu.offer(
      'Benchmark',
      about<Headset>(app, 'headset', (headset) => [antialiasingEntry(headset)]),
      'last',
    ),
  ];
}
