import type { Stage } from '../../../core/stage';
import type { SkyState } from '../../sky/sim';
import { formatHour, HOUR_MS, hoursAheadOfUtc } from '../../sky/sim';

/** What the sender's clock reads, with the offset that it would have under the sky that the link gives. */
function linkTime(sky: SkyState, linked: SkyState): string {
  const reading = new Date(Math.round((sky.timeMs + hoursAheadOfUtc(sky) * HOUR_MS) / 1000) * 1000);
  const offset = hoursAheadOfUtc(linked);
  return `${reading.toISOString().slice(0, 19)}${offset < 0 ? '-' : '%2B'}${formatHour(Math.abs(offset))}`;
}

/** The query of a link to what the player sees. Their location is in it only `withLocation`, to a tenth of a degree. */
export function viewQuery(stage: Stage, scene: string, withLocation = false): string {
  const { player, view, sky, weather, ground, season } = stage;
  const round = (value: number, digits: number): number => Number(value.toFixed(digits));
  const pitch = view.inVr ? (Math.asin(view.forward.y) * 180) / Math.PI : player.pitchDegrees;
  const linked = withLocation ? sky : { ...sky, ...sky.publicPlace };
  const parts = [
    `scene=${encodeURIComponent(scene)}`,
    `seed=${ground.seed}`,
    `at=${round(player.position.x, 2)},${round(player.position.z, 2)}`,
    `heading=${round(player.headingDegrees, 1)}`,
    `pitch=${round(pitch, 1)}`,
    `time=${linkTime(sky, linked)}`,
    `lat=${round(linked.latitude, 1)}`,
    `lon=${round(linked.longitude, 1)}`,
    `weather=${weather.kind}`,
    `season=${season}`,
  ];
  return `?${parts.join('&')}`;
}
