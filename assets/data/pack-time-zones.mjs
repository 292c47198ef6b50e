// Packs tzdata's zone.tab and its links into time-zones.json.
// Usage: node assets/data/pack-time-zones.mjs /usr/share/zoneinfo
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.argv[2];
if (!folder) throw new Error('Name the folder that holds zone.tab and tzdata.zi.');
const lines = (name) => readFileSync(join(folder, name), 'utf8').split('\n');

/** Old names that tzdata links to another country's clock, though their own town is still in zone.tab. */
const SAME_TOWN = {
  'Africa/Asmera': 'Africa/Asmara',
  'America/Coral_Harbour': 'America/Atikokan',
  'Pacific/Ponape': 'Pacific/Pohnpei',
  'Pacific/Truk': 'Pacific/Chuuk',
  'Pacific/Yap': 'Pacific/Chuuk',
  Iceland: 'Atlantic/Reykjavik',
};

/** From ISO 6709's ±DDMM[SS] or ±DDDMM[SS]. */
function tenthsOfDegree(text, digits) {
  const degrees = Number(text.slice(1, 1 + digits)) + Number(text.slice(1 + digits, 3 + digits)) / 60;
  return Math.round(degrees * (text[0] === '-' ? -10 : 10));
}

const places = new Map();
for (const line of lines('zone.tab').filter((line) => /^[A-Z]/.test(line))) {
  const [, coordinates, name] = line.split('\t');
  const [latitude, longitude] = coordinates.match(/[+-]\d+/g);
  places.set(name, [tenthsOfDegree(latitude, 2), tenthsOfDegree(longitude, 3)]);
}
for (const line of lines('tzdata.zi').filter((line) => line.startsWith('L '))) {
  const [, target, name] = line.split(' ');
  const place = places.get(SAME_TOWN[name] ?? target);
  if (place && !places.has(name)) places.set(name, place);
}

const zones = [...places.keys()].sort().map((name) => [name, ...places.get(name)].join(' '));
const packed = { version: 1, tzdata: lines('tzdata.zi')[0].split(' ').at(-1), zones: zones.join(',') };
writeFileSync(new URL('time-zones.json', import.meta.url), `${JSON.stringify(packed, null, 2)}\n`);
