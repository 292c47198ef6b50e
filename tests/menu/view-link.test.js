import { expect, test, vi } from 'vitest';
import { readLink } from '../../scripts/app/links/read-link';
import { settingsFrom } from '../../scripts/core/attributes';
import { createStage } from '../../scripts/core/stage';
import { viewQuery } from '../../scripts/features/menu/sim/view-link';
import { clockHour, formatHour } from '../../scripts/features/sky/sim/clock-text';
import { Heavens, heavensAttributes } from '../../scripts/features/sky/sim/heavens';

/** 16:30 in New York. */
const NOW_MS = Date.parse('2026-06-21T20:30Z');
const ZONES = ['America/New_York', 'America/Chicago', 'America/Los_Angeles', 'Asia/Kathmandu', 'Pacific/Apia', 'UTC'];

function open(zone, query = '', { location, attributes } = {}) {
  vi.stubEnv('TZ', zone);
  const { options, notices } = readLink(query, NOW_MS);
  expect(notices).toEqual([]);
  const stage = createStage(options);
  const heavens = new Heavens(settingsFrom(heavensAttributes, attributes), options, zone);
  if (location) heavens.place.locate(location);
  heavens.update(NOW_MS, 0, 0, stage.sky);
  const { latitude, longitude, sun } = stage.sky;
  const links = { plain: viewQuery(stage, 'forest'), located: viewQuery(stage, 'forest', true) };
  return { clock: formatHour(clockHour(stage.sky)), sun: sun.altitudeDegrees, place: [latitude, longitude], ...links };
}

test.each(ZONES)('a link from %s opens at the sender’s hour, under the sender’s sun, in any zone', (from) => {
  for (const attributes of [{}, { fixedHour: 12 }, { place: [64.1, -21.9] }]) {
    const sent = open(from, '', { attributes });
    for (const to of ZONES) {
      const got = open(to, sent.plain, { attributes });
      expect(got.clock).toBe(sent.clock);
      expect(Math.abs(got.sun - sent.sun)).toBeLessThan(0.3);
      expect(open('Europe/Paris', got.plain).clock).toBe(sent.clock);
    }
  }
});

test('a link with no offset reads near the hour of its place, and one with no place by the reader’s clock', () => {
  expect(open('America/Los_Angeles', '?time=2026-12-21T21:30:00Z&lat=40.7&lon=-74').clock).toBe('16:30');
  expect(open('America/Los_Angeles', '?time=2026-06-21T16:30-04:00').clock).toBe('13:30');
  expect(open('Europe/Paris', '?time=2026-06-21T16:30Z&lat=48.4&lon=-4.5').clock).toBe('18:30');
});

test('a link is the same wherever in a zone the sender is, unless they choose to put their location in', () => {
  const [boston, miami] = [
    { latitude: 42.4, longitude: -71.1 },
    { latitude: 25.8, longitude: -80.2 },
  ].map((location) => open('America/New_York', '', { location }));
  expect(boston.plain).toBe(miami.plain);
  expect(open('Asia/Tokyo', boston.plain)).toMatchObject({ clock: '16:30', place: [40, -75] });
  expect(open('Asia/Tokyo', boston.located)).toMatchObject({ clock: '16:30', place: [42.4, -71.1] });
});

test('a link that gave only a latitude does not draw out the longitude', () => {
  const { plain } = open('America/New_York', '?lat=10', { location: { latitude: 42.4, longitude: -71.1 } });
  expect(plain).toContain('lat=10&lon=-75');
});
