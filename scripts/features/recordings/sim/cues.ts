import { segmentsOf, unbreakableRuns } from '../../signs/sim';

/** Named as the browser's own cues are. */
export interface Cue {
  startTime: number;
  endTime: number;
  text: string;
}

/** Two lines, or three in a headset. */
const MOST_LETTERS = 100;
const LETTERS_A_SECOND = 14;
const LEAST_SECONDS = 3;

/** Shares a text out over a recording, a sentence or two at a time, and never faster than it can be read. */
export function cuesOf(text: string, seconds: number): Cue[] {
  const pieces = segmentsOf(text.trim(), 'sentence').flatMap((sentence) =>
    sentence.length > MOST_LETTERS ? unbreakableRuns(sentence) : [sentence],
  );
  const pages: string[] = [];
  for (const piece of pieces) {
    if (pages.length > 0 && pages[pages.length - 1].length + piece.length <= MOST_LETTERS)
      pages[pages.length - 1] += piece;
    else pages.push(piece);
  }
  let endTime = 0;
  return pages.map((page) => {
    const startTime = endTime;
    endTime += Math.max((seconds * page.length) / text.length, page.length / LETTERS_A_SECOND, LEAST_SECONDS);
    return { startTime, endTime, text: page.trim() };
  });
}

/** Cues that overlap are shown one under another. */
export function textAt(cues: readonly Cue[], seconds: number): string {
  let shown = '';
  for (let index = 0; index < cues.length; index++) {
    const { startTime, endTime, text } = cues[index];
    if (seconds >= startTime && seconds < endTime) shown = shown ? `${shown}\n${text}` : text;
  }
  return shown;
}
