import type { Stage } from '../../../core/stage';
import { capitalised } from '../../menu/sim';
import { clockHour, formatHour } from '../../sky/sim';

/** What the HUD says. A part that the scene does not have is empty. */
export interface HudText {
  score: string;
  weather: string;
  time: string;
  /** How far the clock has been wound. */
  wound: string;
}

export function hudText({ score, weather, sky }: Stage): HudText {
  const hours = Math.abs(sky.scrubbedHours).toFixed(1);
  return {
    score: score.nearby ? String(score.points) : '',
    weather: weather.kind === 'sunny' && sky.sun.altitudeDegrees < 0 ? 'Clear' : capitalised(weather.kind),
    time: sky.timeMs === 0 ? '' : formatHour(clockHour(sky)),
    wound: hours === '0.0' ? '' : `${sky.scrubbedHours > 0 ? '+' : '−'}${hours} h`,
  };
}

export function statusLine(stage: Stage): string {
  const { score, weather, time } = hudText(stage);
  return [score && `${score} ${score === '1' ? 'orb' : 'orbs'}`, weather, time].filter(Boolean).join('  ·  ');
}
