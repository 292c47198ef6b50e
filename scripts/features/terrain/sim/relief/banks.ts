import { type ChannelShape, sampleOf } from './channel';
import { FREEBOARD_METRES } from './profile';

/** For each sample: the highest that the water could be with no embankment, and the height of the higher bank. */
export function surveyBanks(channel: ChannelShape, dryHeightAt: (x: number, z: number) => number): Float64Array[] {
  const every = Math.ceil(channel.plan.width / channel.stepMetres);
  const sections = Math.ceil(channel.last / every);
  const [low, high] = [new Float64Array(sections + 1), new Float64Array(sections + 1)];
  for (let section = 0; section <= sections; section++) {
    const at = Math.round((section * channel.last) / (sections || 1));
    const banks = [-1, 1].map((side) => channel.spotAt(at, side * (channel.halfWidths[at] + 2)));
    const heights = banks.map(({ x, z }) => dryHeightAt(x, z));
    low[section] = Math.min(...heights) - FREEBOARD_METRES;
    high[section] = Math.max(...heights);
  }
  const scale = sections / (channel.last || 1);
  return [low, high].map((table) =>
    new Float64Array(channel.last + 1).map((_, at) => sampleOf(table, Math.min(sections, at * scale))),
  );
}
