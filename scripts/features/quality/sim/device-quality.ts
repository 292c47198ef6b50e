import type { QualityName } from '../../../core/quality';

const MOBILE_GPU = /Adreno|Mali|Immortalis|PowerVR|Xclipse|Maleoon/i;
const HEADSET_BROWSER = /\bQuest\b|OculusBrowser|Pico|Wolvic/i;
const PHONE_BROWSER = /Android|iPhone|iPad|Mobile/i;
/** The Quest 3's. The first Quest, the Quest 2 and the Quest Pro have half of it, or less. */
const LEAST_MEDIUM_ADRENO = 740;

/** The tier to start a device in, going by what its browser says of itself, and by its GPU's name once that is known. */
export function qualityForDevice(userAgent: string, touchPoints: number, renderer = ''): QualityName {
  const headset = HEADSET_BROWSER.test(userAgent);
  // An iPad calls itself a Mac, but no Mac has a touch screen.
  if (!headset && (PHONE_BROWSER.test(userAgent) || (/Macintosh/.test(userAgent) && touchPoints > 1))) return 'low';
  // Some headsets call themselves Linux desktops, or an older headset. The X series is for laptops.
  const adreno = /Adreno\D*?(X?)(\d+)/i.exec(renderer);
  if (adreno) return adreno[1] || Number(adreno[2]) >= LEAST_MEDIUM_ADRENO ? 'medium' : 'low';
  if (Number(/\bQuest (\d+)/.exec(userAgent)?.[1]) >= 3) return 'medium';
  return headset || MOBILE_GPU.test(renderer) ? 'low' : 'high';
}
