import { describe, expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { Weather } from '../../scripts/features/weather/sim/weather';
import { createWeatherState, WEATHER_KINDS } from '../../scripts/features/weather/sim/weather-state';
import { weatherAttributes } from '../../scripts/features/weather/weather-attributes';

function start(held, written = {}, seed = 42, isSummer) {
  const weather = new Weather(settingsFrom(weatherAttributes, written), seed, held, isSummer);
  const state = createWeatherState();
  const run = (seconds, { rate = 10, height = -20, each } = {}) => {
    for (let frame = 0; frame < seconds * rate; frame++) {
      weather.update(1 / rate, height, state);
      each?.(state, frame / rate);
    }
    return state;
  };
  weather.update(0, -20, state);
  return { weather, state, run };
}

function sequence(written, seconds) {
  const kinds = [];
  start(undefined, written).run(seconds, { rate: 1, each: ({ kind }) => kind === kinds.at(-1) || kinds.push(kind) });
  return kinds;
}

const BRISK = { holdSeconds: [2, 4], transitionSeconds: 2 };

describe('the cycle', () => {
  test.each([
    ['sunny', { cloudDensity: 0, murk: 0, rain: 0, wetness: 0, windFactor: 1 }],
    ['cloudy', { cloudDensity: 0.8, starDimming: 1, rain: 0, windFactor: 1.3 }],
    ['rainy', { cloudDarkness: 0.9, rain: 1, snow: 0, wetness: 1, windFactor: 2.5, waveFactor: 1.8 }],
    ['foggy', { murk: 1 / 70, rain: 0 }],
    ['snowy', { murk: 1 / 130, rain: 0, snow: 1, snowCover: 1 }],
  ])('a link starts fully %s and holds it', (kind, values) => {
    const { state, run } = start(kind);
    const close = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, expect.closeTo(value, 3)]));
    expect(state).toMatchObject({ kind, ...close });
    expect(run(1200)).toMatchObject({ kind, ...close });
  });

  test('sun holds for three to eight minutes, then clouds over in two', () => {
    let [left, arrived] = [0, 0];
    start(undefined, { fogChance: 0 }).run(620, {
      each: ({ cloudDensity }, seconds) => {
        if (!left && cloudDensity > 0) left = seconds;
        if (!arrived && cloudDensity >= 0.8) arrived = seconds;
      },
    });
    expect(left).toBeGreaterThan(180);
    expect(left).toBeLessThan(480);
    expect(arrived - left).toBeCloseTo(120, 0);
  });

  test('every weather comes, and rain and snow only by way of cloud', () => {
    const kinds = sequence(BRISK, 3000);
    expect(new Set(kinds)).toEqual(new Set(WEATHER_KINDS));
    expect(kinds.join(' ')).not.toMatch(/(sunny|foggy) (rainy|snowy)|(rainy|snowy) (sunny|foggy)/);
  });

  test('the chances decide what comes', () => {
    const kinds = (chances) => [...new Set(sequence({ ...BRISK, ...chances }, 400))].sort();
    expect(kinds({ fogChance: 0, snowChance: 0 })).toEqual(['cloudy', 'rainy', 'sunny']);
    expect(kinds({ fogChance: 0, snowChance: 1 })).toEqual(['cloudy', 'snowy', 'sunny']);
    expect(kinds({ fogChance: 1 })).toEqual(['foggy', 'sunny']);
    expect(kinds({ automatic: false, startWeather: 'foggy' })).toEqual(['foggy']);
  });

  test('in summer what falls is rain, unless the scene or the player asks for snow', () => {
    const inSummer = (written) =>
      start(undefined, { ...BRISK, fogChance: 0, snowChance: 1, ...written }, 42, () => true);
    const kindsOf = ({ run }) => {
      const kinds = new Set();
      run(400, { each: ({ kind }) => kinds.add(kind) });
      return [...kinds].sort();
    };
    expect(kindsOf(inSummer())).toEqual(['cloudy', 'rainy', 'sunny']);
    expect(kindsOf(inSummer({ snowInSummer: true }))).toEqual(['cloudy', 'snowy', 'sunny']);
    const asked = inSummer();
    asked.weather.hold('snowy');
    expect(asked.run(10).snow).toBe(1);
  });

  test.each([30, 72, 120])('a seed gives the same weather at %i frames a second', (rate) => {
    const ending = (rate, seed) =>
      start(undefined, { holdSeconds: [20, 60], transitionSeconds: 20 }, seed).run(400, { rate });
    expect(ending(rate, 7)).toEqual(ending(90, 7));
    expect(ending(rate, 7)).not.toEqual(ending(rate, 8));
  });

  test('"next" goes sunny, cloudy, rainy, sunny, each within seconds', () => {
    const { weather, run } = start('sunny');
    for (const expected of [
      { kind: 'cloudy', cloudDensity: 0.8, rain: 0 },
      { kind: 'rainy', rain: 1 },
      { kind: 'sunny', cloudDensity: 0, rain: 0 },
    ]) {
      weather.request('next');
      expect(run(7)).toMatchObject(expected);
    }
  });

  test('a held weather moves on once it is let go', () => {
    const { weather, run } = start(undefined, { holdSeconds: [10, 10] });
    weather.hold('foggy');
    expect(run(100).kind).toBe('foggy');
    weather.hold(null);
    expect(run(11).kind).toBe('sunny');
  });

  test('nothing jumps, whatever the player asks for and when', () => {
    const { weather, state, run } = start(undefined, {
      holdSeconds: [1, 6],
      transitionSeconds: 4,
      sunShowerSeconds: 12,
    });
    const names = ['cloudDensity', 'lightDimming', 'whiteout', 'rain', 'snow', 'wetness', 'snowCover', 'sunShower'];
    let before = { ...state };
    let largest = 0;
    const each = () => {
      for (const name of names) largest = Math.max(largest, Math.abs(state[name] - before[name]));
      before = { ...state };
    };
    for (let turn = 0; turn < 150; turn++) {
      weather.request(WEATHER_KINDS[Math.floor(turn * turn * 0.37) % 5]);
      run(1 + ((turn * 7) % 19), { rate: 60, each });
    }
    expect(largest).toBeLessThan(0.05);
  });
});

describe('the ground and the air', () => {
  test('rain soaks the ground in two minutes, and it dries in four', () => {
    const { weather, run } = start('cloudy');
    weather.request('rainy');
    expect(run(61).wetness).toBeCloseTo(0.5, 1);
    expect(run(65).wetness).toBe(1);
    weather.request('cloudy');
    expect(run(123).wetness).toBeCloseTo(0.5, 1);
    expect(run(121).wetness).toBe(0);
  });

  test('snow settles, then melts and leaves the ground damp', () => {
    const { weather, run } = start('sunny');
    weather.request('snowy');
    expect(run(160)).toMatchObject({ snowCover: 1, wetness: 0 });
    weather.request('sunny');
    expect(run(210)).toMatchObject({ snowCover: 0, wetness: expect.closeTo(0.5, 1), sunShower: 0 });
  });

  test('above the snowline a storm is a blizzard, and fine weather is still fine', () => {
    expect(start('rainy').run(1, { height: 5 })).toMatchObject({ rain: 0, snow: 1, murk: 1 / 80, whiteout: 1 });
    expect(start('rainy').run(1, { height: 0 })).toMatchObject({ rain: 0.5, snow: 0.5, snowCover: 0 });
    expect(start('sunny').run(1, { height: 5 })).toMatchObject({ snow: 0, murk: 0, whiteout: 0 });
  });

  test('rain ends in a spell of sun through the last drops', () => {
    let seconds = 0;
    const each = ({ sunShower, rain, lightDimming }) => {
      if (sunShower > 0.8 && rain > 0.1 && lightDimming < 0.15) seconds += 0.1;
    };
    const after = start(undefined, { startWeather: 'rainy', holdSeconds: [200, 200] }).run(420, { each });
    expect(seconds).toBeGreaterThan(60);
    expect(after).toMatchObject({ kind: 'cloudy', sunShower: 0, rain: 0, cloudDensity: 0.8 });
  });
});

describe('lightning', () => {
  function strikes(written, seconds) {
    const all = [];
    let flashBefore = 0;
    const each = ({ lightning: { strikes, distanceMetres, flash, bolt } }, at) => {
      if (strikes > all.length) all.push({ at, distanceMetres, peak: 0, bolt: false, leaps: 0 });
      const strike = all.at(-1);
      if (!strike) return;
      strike.peak = Math.max(strike.peak, flash);
      strike.bolt ||= bolt > 0;
      if (flash > flashBefore + 0.03) strike.leaps++;
      flashBefore = flash;
    };
    start('rainy', written).run(seconds, { rate: 60, each });
    return all.slice(0, -1);
  }

  test('strikes every 6 to 18 seconds, 200 to 900 m away, flickering, and three in ten show a bolt', () => {
    const all = strikes({}, 3600);
    for (const [index, { at, distanceMetres, leaps }] of all.entries()) {
      expect(Math.abs(at - (all[index - 1]?.at ?? 0) - 12)).toBeLessThan(6.05);
      expect(Math.abs(distanceMetres - 550)).toBeLessThanOrEqual(350);
      expect([1, 2, 3]).toContain(leaps);
    }
    expect(all.filter(({ leaps }) => leaps > 1).length / all.length).toBeGreaterThan(0.9);
    expect(Math.abs(all.filter(({ bolt }) => bolt).length / all.length - 0.3)).toBeLessThan(0.07);
  });

  test('softened flashes are dim and never sudden', () => {
    const all = strikes({ softenFlashes: true }, 300);
    expect(all.length).toBeGreaterThan(10);
    expect(all.filter(({ peak, leaps }) => peak === 0 || peak > 0.2 || leaps > 0)).toEqual([]);
  });

  test.each(['sunny', 'cloudy', 'foggy', 'snowy'])('never strikes when it is %s', (kind) => {
    expect(start(kind).run(300).lightning).toMatchObject({ strikes: 0, flash: 0, bolt: 0 });
  });
});

test('over the top of a fog the day is fine, and the fog still lies below', () => {
  const { weather, state } = start('foggy');
  weather.update(0, -20, state, 1);
  expect(state).toEqual({ ...start('sunny').state, kind: 'foggy', valleyFog: 1 });
});
