import type { Stage } from '../state/stage';

/** The query of a link to what the player sees. The place on Earth is rounded, so that it gives away no address. */
export function viewQuery({ player, view, sky, weather, ground, season }: Stage, scene: string): string {
  const round = (value: number, digits: number): number => Number(value.toFixed(digits));
  const pitch = view.inVr ? (Math.asin(view.forward.y) * 180) / Math.PI : player.pitchDegrees;
  const parts = [
    `scene=${encodeURIComponent(scene)}`,
    `seed=${ground.seed}`,
    `at=${round(player.position.x, 2)},${round(player.position.z, 2)}`,
    `heading=${round(player.headingDegrees, 1)}`,
    `pitch=${round(pitch, 1)}`,
    `time=${new Date(sky.timeMs).toISOString().replace(/\.\d+/, '')}`,
    `lat=${round(sky.latitude, 1)}`,
    `lon=${round(sky.longitude, 1)}`,
    `weather=${weather.kind}`,
    `season=${season}`,
  ];
  return `?${parts.join('&')}`;
}
