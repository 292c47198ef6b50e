// Wraps and fits text in any script. Shaping is left to whatever draws each line.

/** The width of some text at a size of 1. */
export type Measure = (text: string) => number;

export interface Line {
  text: string;
  rightToLeft: boolean;
}

export const LINE_HEIGHT = 1.28;
/** A longer run with nowhere to break, such as an address, may be broken anywhere. */
const LONGEST_WORD = 24;
const HALVINGS = 10;

const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Mymr}\p{ExtPict}、。，！？]/u;
const MAY_START_LINE = /^[\p{L}\p{N}\p{Ps}\p{Pi}\p{ExtPict}]/u;
const OPENS = /[\p{Ps}\p{Pi}]$/u;
const SPACE = /[^\S\u00a0\u202f]$/;
const RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arab}\p{sc=Hebr}\p{sc=Syrc}\p{sc=Thaa}\p{sc=Nkoo}\p{sc=Adlm}]/u;

export function segmentsOf(text: string, granularity: 'grapheme' | 'word' | 'sentence'): string[] {
  return Array.from(new Intl.Segmenter(undefined, { granularity }).segment(text), ({ segment }) => segment);
}

function breaksBetween(before: string, after: string): boolean {
  if (SPACE.test(before) || SPACE.test(after)) return !SPACE.test(after);
  return (
    MAY_START_LINE.test(after) && !OPENS.test(before) && (/\p{Pd}$/u.test(before) || UNSPACED.test(before + after))
  );
}

/** The runs of a paragraph that must each stay on one line, with the spaces that follow them. */
export function unbreakableRuns(paragraph: string): string[] {
  const runs: string[] = [];
  for (const [index, segment] of segmentsOf(paragraph, 'word').entries()) {
    if (index === 0 || breaksBetween(runs[runs.length - 1].slice(-2), segment)) runs.push(segment);
    else runs[runs.length - 1] += segment;
  }
  return runs.flatMap((run) => {
    const letters = run.length > LONGEST_WORD ? segmentsOf(run, 'grapheme') : [];
    return letters.length > LONGEST_WORD ? letters : [run];
  });
}

/** The value nearest to `fails` that still `holds`. */
function narrowDown(passes: number, fails: number, holds: (value: number) => boolean): number {
  if (holds(fails)) return fails;
  let [good, bad] = [passes, fails];
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (good + bad) / 2;
    if (holds(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/** Sets text as large as fits a box, up to `largest`, in lines of about one length. */
export function fitText(
  text: string,
  measure: Measure,
  box: { width: number; height: number },
  largest = Infinity,
): { size: number; lines: Line[] } {
  const paragraphs = text
    .trim()
    .split(/\r\n?|\n/)
    .map((paragraph) => ({
      rightToLeft: RIGHT_TO_LEFT.test(paragraph),
      runs: unbreakableRuns(paragraph).map((run) => ({ run, whole: measure(run), ink: measure(run.trimEnd()) })),
    }));
  const wrap = ({ runs }: (typeof paragraphs)[number], room: number): string[] => {
    const lines = [''];
    let used = 0;
    for (const { run, whole, ink } of runs) {
      if (used > 0 && used + ink > room) {
        lines.push('');
        used = 0;
      }
      lines[lines.length - 1] += run;
      used += whole;
    }
    return lines;
  };
  const widest = Math.max(1e-3, ...paragraphs.flatMap(({ runs }) => runs.map(({ ink }) => ink)));
  const fits = (size: number): boolean =>
    paragraphs.flatMap((one) => wrap(one, box.width / size)).length * LINE_HEIGHT * size <= box.height;
  const size = narrowDown(0, Math.min(largest, box.width / widest, box.height / LINE_HEIGHT / paragraphs.length), fits);
  const lines = paragraphs.flatMap((one) => {
    const count = wrap(one, box.width / size).length;
    const room = narrowDown(box.width / size, 0, (tried) => wrap(one, tried).length <= count);
    return wrap(one, room).map((line) => ({ text: line.trim(), rightToLeft: one.rightToLeft }));
  });
  return { size, lines };
}
