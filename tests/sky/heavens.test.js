import { describe, expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { clockHour } from '../../scripts/features/sky/sim/clock-text';
import { Heavens, heavensAttributes } from '../../scripts/features/sky/sim/heavens';
import { placeOfTimeZone } from '../../scripts/features/sky/sim/place';
import { createSkyState } from '../../scripts/features/sky/sim/sky-state';

const NOW = Date.parse('2026-03-20T09:00:00Z');
const HOUR = 3.6e6;

function start(written = {}, launch = {}, timeZone = 'Europe/Madrid') {
  const heavens = new Heavens(settingsFrom(heavensAttributes, written), launch, timeZone);
  const sky = createSkyState();
  let nowMs = NOW;
  const pass = (seconds, scrub = 0) => {
    nowMs += seconds * 1000;
    heavens.update(nowMs, Math.min(seconds, 0.1), scrub, sky);
    return sky;
  };
  pass(0);
  return { sky, pass, clock: heavens.clock, place: heavens.place };
}

describe('the clock', () => {
  test('follows the real one, and catches up after a sleep', () => {
    expect(start().pass(8 * 3600).timeMs).toBe(NOW + 8 * HOUR);
  });

  test.each(['Europe/Madrid', 'Asia/Kolkata'])("shows a scene's own hour in %s, until it goes back to now", (zone) => {
    const { sky, pass, clock } = start({ startHour: 8.5 }, {}, zone);
    expect(clockHour(sky)).toBeCloseTo(8.5, 3);
    clock.returnToNow();
    expect(clockHour(pass(0))).toBe(clockHour(start({}, {}, zone).sky));
  });

  test("runs on from the link's time, which wins over the scene's", () => {
    expect(start({ startHour: 3, date: '2020-01-01' }, { timeMs: 5000 }).pass(2).timeMs).toBe(7000);
  });

  test.each(['Pacific/Auckland', 'America/Anchorage'])('a fixed noon on a fixed date stays noon in %s', (zone) => {
    const { sky, pass } = start({ fixedHour: 12, date: '2030-06-13' }, {}, zone);
    expect(Math.abs(pass(9000).sun.direction.z)).toBeLessThan(0.01);
    expect(new Date(sky.timeMs + sky.longitude * 240_000).toISOString()).toMatch(/^2030-06-13T1[12]/);
  });

  test('a faster day goes on from its start hour', () => {
    const { clock, pass } = start({ startHour: 8.5, dayMinutes: 24 });
    pass(90);
    expect(clock.hour).toBeCloseTo(10, 5);
  });

  test.each([0, 55, -45])('long daylight fills its share of the cycle at latitude %i', (latitude) => {
    const { sky, pass } = start({ dayMinutes: 5, daylightShare: 0.82, date: '2026-06-13', place: [latitude, 20] });
    const before = sky.timeMs;
    const sunUp = Array.from({ length: 3000 }, () => pass(0.1).sun.direction.y > 0).filter(Boolean);
    expect(sunUp.length / 3000).toBeCloseTo(0.82, 1.5);
    expect((sky.timeMs - before) / HOUR).toBeCloseTo(24, 1);
  });

  test.each([90, -90, 70])('long daylight keeps time moving at latitude %i', (latitude) => {
    const { sky, pass } = start({ dayMinutes: 1, daylightShare: 0.82, date: '2026-12-21', place: [latitude, 0] });
    for (let frame = 0; frame < 600; frame++) {
      const before = sky.timeMs;
      const hours = (pass(0.1).timeMs - before) / HOUR;
      expect(hours).toBeGreaterThan(0.004);
      expect(hours).toBeLessThan(0.25);
    }
  });

  test.each([1, -1])('scrubbing by %i stops twelve hours away, and "now" undoes it', (way) => {
    const { sky, pass, clock } = start();
    for (let frame = 0; frame < 100; frame++) pass(0.1, way);
    expect(sky.scrubbedHours).toBe(12 * way);
    expect(sky.timeMs).toBe(NOW + 10_000 + 12 * way * HOUR);
    clock.returnToNow();
    expect(pass(1).timeMs).toBe(NOW + 11_000);
  });

  test('pauses at a chosen hour, and does not leap when it goes on', () => {
    const { pass, clock } = start();
    clock.setHour(21);
    clock.paused = true;
    pass(5000);
    clock.paused = false;
    pass(36);
    expect(clock.hour).toBeCloseTo(21.01, 5);
  });
});

describe('the place', () => {
  const placeOf = ({ pass }) => [pass(0).latitude, pass(0).longitude];

  test("is the link's, else the scene's, else the device's, else the time zone's, else Auckland", () => {
    const located = (written, launch) => {
      const heavens = start(written, launch);
      heavens.place.locate({ latitude: 5, longitude: 6 });
      return heavens;
    };
    expect(placeOf(located({ place: [3, 4] }, { latitude: 0, longitude: 0 }))).toEqual([0, 0]);
    expect(placeOf(located({ place: [3, 4] }))).toEqual([3, 4]);
    expect(placeOf(located())).toEqual([5, 6]);
    expect(placeOf(start())).toEqual([40.4, -3.7]);
    expect(placeOf(start({}, {}, 'UTC'))).toEqual([-36.85, 174.76]);
  });

  test('is known for every zone that a browser reports, old names included', () => {
    expect(Intl.supportedValuesOf('timeZone').filter((zone) => zone.includes('/') && !placeOfTimeZone(zone))).toEqual(
      [],
    );
    expect(placeOfTimeZone('Asia/Calcutta')).toEqual({ latitude: 22.5, longitude: 88.4 });
  });

  test('is the device’s over the link’s once the player asks', () => {
    const heavens = start({}, { latitude: 0, longitude: 0 });
    heavens.place.locate({ latitude: 5, longitude: 6 }, true);
    expect(placeOf(heavens)).toEqual([5, 6]);
  });
});
