import { element } from '../../../engine/page/element';
import type { Cue } from '../sim/cues';

/** Reads a WebVTT file with the browser's own parser. Its markup is dropped. */
export function readCaptions(address: string): Promise<Cue[]> {
  const track = element('track', { kind: 'captions', src: address });
  const holder = element('video', { hidden: true }, track);
  document.body.append(holder);
  return new Promise<Cue[]>((resolve, reject) => {
    track.onload = () => {
      const cues = Array.from(track.track.cues ?? []) as VTTCue[];
      resolve(
        cues.map((cue) => ({ startTime: cue.startTime, endTime: cue.endTime, text: cue.getCueAsHTML().textContent })),
      );
    };
    track.onerror = () => reject(new Error('it is missing, or is not WebVTT.'));
    track.track.mode = 'hidden';
  }).finally(() => holder.remove());
}
