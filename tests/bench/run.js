import { parseArgs } from 'node:util';
import setUp from '../support/global-setup.js';
import { STATIONS } from './stations.js';

const SHARED = {
  scene: { type: 'string', default: 'forest' },
  quality: { type: 'string', default: 'medium' },
  stations: { type: 'string', default: Object.keys(STATIONS).join() },
  query: { type: 'string', default: '' },
  help: { type: 'boolean' },
};

const SHARED_USAGE = `  --scene NAME       A scene in scenes/. Default: forest.
  --quality TIER     low, medium or high. Default: medium.
  --stations A,B     Some of ${Object.keys(STATIONS).join(', ')}.
  --query A=1&B=2    More URL parameters, which win over a station's.`;

export function requireOneOf(flag, value, options) {
  if (!options.includes(value)) throw new Error(`--${flag} cannot be "${value}". Choose from ${options.join(', ')}.`);
}

/** Reads the command line, builds the site and starts the browser for `task`, which returns whether all was well. */
export async function runAtStations(usage, options, task) {
  let tearDown;
  try {
    const { values: flags } = parseArgs({ options: { ...SHARED, ...options } });
    if (flags.help) return console.log(`${usage}\n${SHARED_USAGE}`);
    const stations = flags.stations.split(',').map((name) => name.trim());
    for (const name of stations) requireOneOf('stations', name, Object.keys(STATIONS));
    requireOneOf('quality', flags.quality, ['low', 'medium', 'high']);
    const query = {
      scene: flags.scene,
      quality: flags.quality,
      ...Object.fromEntries(new URLSearchParams(flags.query)),
    };
    tearDown = await setUp();
    process.exitCode = (await task({ flags, stations, query })) ? 0 : 1;
  } catch (error) {
    console.error(error.message);
    process.exitCode = 2;
  } finally {
    await tearDown?.();
  }
}
