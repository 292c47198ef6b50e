import { join } from 'node:path';
import { openGame } from '../support/game.js';
import { runAtStations } from './run.js';
import { atStation } from './stations.js';
import { photographWorlds } from './world-pictures.js';

const USAGE = `npm run pictures -- [options]
Photographs the stations.
  --out FOLDER       Default: out/pictures.
  --size WxH         Default: 1280x720.
  --worlds           Instead, retakes the menu's pictures from the views in assets/data/worlds.json.
  --vr               Both eyes of an emulated Quest 3, side by side.`;

const OPTIONS = {
  out: { type: 'string', default: 'out/pictures' },
  size: { type: 'string', default: '1280x720' },
  worlds: { type: 'boolean', default: false },
  vr: { type: 'boolean', default: false },
};

await runAtStations(USAGE, OPTIONS, async ({ flags, stations, query }) => {
  if (flags.worlds) return photographWorlds();
  if (!/^[1-9]\d*x[1-9]\d*$/.test(flags.size)) throw new Error('--size must be like 1280x720.');
  const size = flags.size.split('x').map(Number);
  let clean = true;
  for (const station of stations) {
    const game = await openGame({ ...atStation(station, query), pictures: true, headset: flags.vr, size });
    if (flags.vr) await game.enterVr();
    await game.frames(5);
    const path = join(flags.out, `${query.scene}-${station}${flags.vr ? '-vr' : ''}.png`);
    await game.picture(path);
    console.log([path, ...game.errors].join('\n  '));
    clean &&= game.errors.length === 0;
    await game.close();
  }
  return clean;
});
