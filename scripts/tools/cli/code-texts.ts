import { lineAt } from '../../scene/decode-text';
import type { Place } from '../../scene/problems';
import { shown } from './messages';
import { readText } from './read-text.mjs';

/** The second group is set for a comment. */
export const STRING_OR_COMMENT = /(["'])(?:\\.|(?!\1)[^\\\r\n])*\1|`[^`]*`|(\/\/[^\r\n]*|\/\*.*?\*\/)/gs;

/** A text in quotes in a script. A template has one more of `pieces` for each gap in it. */
export interface CodeText {
  pieces: string[];
  place(): Place;
}

const GAP = /\$\{.*?\}/gs;

/** Every text that these scripts spell out. One in a comment does not count. */
export async function textsIn(paths: readonly string[]): Promise<CodeText[]> {
  const texts: CodeText[] = [];
  for (const path of paths) {
    const code = await readText(path).catch(() => '');
    const place = (offset: number) => () => ({ file: shown(path), line: lineAt(code, offset), column: 1 });
    const scan = (part: string, offset: number): void => {
      for (const { 0: whole, 1: mark, 2: comment, index } of part.matchAll(STRING_OR_COMMENT)) {
        if (comment) continue;
        const inner = whole.slice(1, -1).replace(/\\(["'])/g, '$1');
        texts.push({ pieces: mark ? [inner] : inner.split(GAP), place: place(offset + index) });
        // A template may hold code, HTML or CSS, with texts of its own.
        if (!mark) scan(inner, offset + index + 1);
      }
    };
    scan(code, 0);
  }
  return texts;
}
