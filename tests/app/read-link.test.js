import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { readLink } from '../../scripts/app/links/read-link';
import { qualityForDevice } from '../../scripts/features/quality/sim/device-quality';

const NOW = Date.parse('2026-06-21T03:00:00Z');
/** Through URL, as the browser would pass it on. */
const read = (rest) => readLink(new URL(`https://example.test/forest/${rest}`).href, NOW);
afterEach(() => vi.unstubAllEnvs());

test.each([
  ['', {}],
  ['?scene=hills&seed=7&hud=0&quality=low', { scene: 'hills', seed: 7, hud: false, quality: 'low' }],
  ['? Weather = RAINY &Quality=High', { weather: 'rainy', quality: 'high' }],
  ['?weather=fog&amp;seed=3&amp;amp;hud=off', { weather: 'foggy', seed: 3, hud: false }],
  ['?seed=3&#38;pitch=5', { seed: 3, pitchDegrees: 5 }],
  ['#seed=3&at=1,2', { seed: 3, at: { x: 1, z: 2 } }],
  ['?seed=3#/?heading=10', { seed: 3, headingDegrees: 10 }],
  ['?seed=3?seed=4', { seed: 4 }],
  ['?seed%3D3%26pitch%3D-5', { seed: 3, pitchDegrees: -5 }],
  ['?seed=7).', { seed: 7 }],
  ['?seed=７\u200b', { seed: 7 }],
  ['?seed=7&utm_source=x&fbclid=y#top', { seed: 7 }],
  ['?scene=scenes/Hills.json', { scene: 'Hills' }],
  ['?at=(−125, –60)', { at: { x: -125, z: -60 } }],
  ['?at=10%252C20', { at: { x: 10, z: 20 } }],
  ['?at=1,5;-2,5', { at: { x: 1.5, z: -2.5 } }],
  ['?at=1e6+20m', { at: { x: 1e6, z: 20 } }],
  ['?heading=90°&pitch=+10º', { headingDegrees: 90, pitchDegrees: 10 }],
  ['?heading=South-West', { headingDegrees: 225 }],
  ['?lat=36.85°S&lon=0,1 W', { latitude: -36.85, longitude: -0.1 }],
  ['?latitude=51°30′N&lng=-3 degrees', { latitude: 51.5, longitude: -3 }],
  ['?lat=10°0\'36"', { latitude: 10.01 }],
])('understands %j', (rest, options) => {
  expect(read(rest)).toEqual({ options, notices: [] });
});

test.each([
  ['2026-06-21T20:00:00Z', '2026-06-21T20:00:00Z'],
  ['2026-06-21t20:00:00.250z.', '2026-06-21T20:00:00.250Z'],
  ['2026-12-21T12:00:00+13:00', '2026-12-20T23:00:00Z'],
  ['2026-12-21T12:00%2B0545', '2026-12-21T06:15:00Z'],
  ['2026-12-21 12:00 UTC−5', '2026-12-21T17:00:00Z'],
  ['20261221T120000Z', '2026-12-21T12:00:00Z'],
  // The device is in Los Angeles, where it is still the 20th, and summer time.
  ['18:30', '2026-06-21T01:30:00Z'],
  ['6.30 p.m.', '2026-06-21T01:30:00Z'],
  ['18h30', '2026-06-21T01:30:00Z'],
  ['0630', '2026-06-20T13:30:00Z'],
  ['12am', '2026-06-20T07:00:00Z'],
  ['noon', '2026-06-20T19:00:00Z'],
  ['18:30Z', '2026-06-21T18:30:00Z'],
  ['2026-12-21 08:00', '2026-12-21T16:00:00Z'],
  ['2026-12-21', '2026-12-21T20:00:00Z'],
])('time=%s is %s', (typed, meant) => {
  vi.stubEnv('TZ', 'America/Los_Angeles');
  expect(read(`?time=${typed}`)).toEqual({ options: { timeMs: Date.parse(meant) }, notices: [] });
});

test.each([
  ['seed=abc', 'whole number'],
  ['seed=1,000', 'whole number'],
  ['seed=99999999999', 'from'],
  ['seed=', 'no value'],
  ['at=5', 'two numbers'],
  ['at=1,5,2,5', 'two numbers'],
  ['at=1e99,0', 'from'],
  ['heading=1e999', 'degrees'],
  ['lat=91', '-90 to 90'],
  ['lat=-5N', 'disagree'],
  ['lon=5N', 'degrees'],
  ['time=25:00', 'no such time'],
  ['time=2026-02-30T10:00Z', 'no such date'],
  ['time=01/02/2026', '2026-06-21'],
  ['time=21.06.2026', '2026-06-21'],
  ['weather=rainny', 'Did you mean "rainy"'],
  ['weather=constructor', '"sunny"'],
  ['wether=rainy', 'Did you mean "weather"'],
  ['scene=../secret', 'name of a scene'],
  ['hud=maybe', '0 or 1'],
])('names %s, and keeps the rest', (part, cause) => {
  const { options, notices } = read(`?pitch=5&${part}`);
  expect(options).toEqual({ pitchDegrees: 5 });
  expect(notices).toHaveLength(1);
  expect(notices[0]).toContain(part.replace(/=$/, ''));
  expect(notices[0]).toContain(cause);
});

test('no link throws, or yields a number that is not finite', () => {
  const name = fc.constantFrom('seed', 'at', 'heading', 'pitch', 'time', 'lat', 'lon', 'weather', 'scene', '__proto__');
  const value = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...'0129-+.,:eTZ%° ns') }));
  const holds = (pairs) => {
    const { options } = readLink(`?${pairs.map((pair) => pair.join('=')).join('&')}`, NOW);
    const numbers = Object.values({ ...options, ...options.at }).filter((one) => typeof one === 'number');
    return numbers.every(Number.isFinite);
  };
  fc.assert(fc.property(fc.array(fc.tuple(name, value)), holds), { seed: 1, numRuns: 1000 });
});

test.each([
  ['low', 'Mozilla/5.0 (X11; Linux x86_64; Quest 2) AppleWebKit/537.36 OculusBrowser/33.0 VR Safari/537.36', 0],
  ['low', 'Mozilla/5.0 (X11; Linux x86_64; Quest Pro) OculusBrowser/33.0', 0],
  ['medium', 'Mozilla/5.0 (X11; Linux x86_64; Quest 3) OculusBrowser/33.0', 0],
  ['medium', 'Mozilla/5.0 (Linux; Android 12; Quest 3S) OculusBrowser/35.0 Mobile VR', 0],
  ['low', 'Mozilla/5.0 (Linux; Android 10; K) Chrome/130.0 Mobile Safari/537.36', 5],
  ['low', 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Version/17.0 Safari/605.1.15', 5],
  ['high', 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Version/17.0 Safari/605.1.15', 0],
  ['high', 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/130.0', 10],
])('starts in %s for %s', (tier, userAgent, touchPoints) => {
  expect(qualityForDevice(userAgent, touchPoints)).toBe(tier);
});
