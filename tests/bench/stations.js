/** The places, times and weathers that the budget is measured in, in order of their dates. */
export const STATIONS = {
  forest: { at: [62, 22], heading: 0, date: '2026-12-21T09:00:00+13:00', weather: 'sunny' },
  lake: { at: [0, 0], heading: 90, date: '2026-12-21T12:00:00+13:00', weather: 'sunny' },
  storm: { at: [0, 0], heading: 90, date: '2026-12-21T15:00:00+13:00', weather: 'rainy' },
  summit: { at: [-125, -60], heading: 30, date: '2026-12-21T17:00:00+13:00', weather: 'sunny' },
  night: { at: [24, 0], heading: 150, date: '2026-12-22T01:00:00+13:00', weather: 'sunny' },
};

/** The options for `openGame` that start it at a station. */
export function atStation(name, query = {}) {
  const { at, heading, date, weather } = STATIONS[name];
  return { date, query: { at: at.join(), heading, weather, ...query } };
}
