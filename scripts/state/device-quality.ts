import type { QualityName } from './quality';

/** The tier to start a device in, going by what its browser says of itself. */
export function qualityForDevice(userAgent: string, touchPoints: number): QualityName {
  // The first Quest, the Quest 2 and the Quest Pro have half the GPU of the Quest 3, or less.
  const quest = /\bQuest(?: (\d+))?/.exec(userAgent);
  if (quest) return Number(quest[1]) >= 3 ? 'medium' : 'low';
  // An iPad calls itself a Mac, but no Mac has a touch screen.
  const tablet = /Macintosh/.test(userAgent) && touchPoints > 1;
  return tablet || /OculusBrowser|Pico|Wolvic|Android|iPhone|iPad|Mobile/i.test(userAgent) ? 'low' : 'high';
}
