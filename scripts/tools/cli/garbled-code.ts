import { lineAt, NOT_VALID, SAVE_AS_UTF8 } from '../../scene/decode-text';
import type { Problem } from '../../scene/problems';
import { STRING_OR_COMMENT } from './code-texts';
import { shown } from './messages';
import { readText } from './read-text.mjs';

/** A warning for each script or shader that has bytes which are not valid text, anywhere but in a comment. */
export async function garbledCode(paths: readonly string[]): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const path of paths) {
    const code = (await readText(path).catch(() => '')).replace(STRING_OR_COMMENT, (whole, _, comment) =>
      comment ? whole.replaceAll(NOT_VALID, ' ') : whole,
    );
    const at = code.replaceAll('\0', NOT_VALID).indexOf(NOT_VALID);
    const cause = `This line is not valid UTF-8. ${SAVE_AS_UTF8}`;
    if (at >= 0) problems.push({ file: shown(path), line: lineAt(code, at), column: 1, severity: 'warning', cause });
  }
  return problems;
}
