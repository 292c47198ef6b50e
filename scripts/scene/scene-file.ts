import { createScanner, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { quote } from '../core/nearest-name';
import { decodeText, NOT_VALID, SAVE_AS_UTF8 } from './decode-text';
import { LIMITS } from './limits';
import type { Place, Problems } from './problems';
import { otherSpelling } from './spelling';

/** A string, which is kept, or a character that word processors and web pages put in place of a space. */
const STRING_OR_ODD_SPACE = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?|[^\S\r\n\t ]|[\u0085\u200b\p{Cc}]/gu;

/** After these the parser is still in step with the writer, so what follows can be trusted. */
const SLIPS: Record<string, string> = {
  CommaExpected: 'A comma is missing before this.',
  ColonExpected: 'A colon is missing before this.',
  InvalidNumberFormat: 'This number is not complete.',
  UnexpectedEndOfNumber: 'This number is not complete.',
  InvalidUnicode: 'In text, \\u must be followed by four hexadecimal digits.',
  InvalidEscapeCharacter: 'In text, a backslash must be doubled. In a path, write / instead.',
  InvalidCharacter: 'Text cannot hold a tab or other control character.',
};
const BREAKS: Record<string, string> = {
  PropertyNameExpected: 'Expected a name in double quotes. A decimal takes a point, not a comma.',
  ValueExpected: 'Expected a value.',
  CloseBraceExpected: 'A closing } is missing.',
  CloseBracketExpected: 'A closing ] is missing.',
  EndOfFileExpected: 'The scene has ended before this: there is a } too many above, or a { too few.',
  UnexpectedEndOfComment: 'This comment is never closed with */.',
  UnexpectedEndOfString: 'This text has no closing quote.',
};

function describeSymbol(symbol: string): string {
  if (symbol.includes(NOT_VALID)) return `This is not valid UTF-8. ${SAVE_AS_UTF8}`;
  if (/^[“”„‘’«]/.test(symbol)) return 'These are curly quotes. Write straight ones: ".';
  if (symbol.startsWith("'")) return 'Text and names take double quotes, not single ones.';
  if (symbol.startsWith('#')) return 'A comment starts with //, and a colour goes in double quotes.';
  if (symbol.startsWith('```')) return 'This is a Markdown fence. Remove the lines of backticks around the scene.';
  if (/^-?(NaN|Infinity)$/.test(symbol)) return `${symbol} is not a number that a scene can hold.`;
  if (symbol.startsWith('<')) return 'This is HTML or XML, not a scene.';
  if (/^[−–]/.test(symbol)) return 'This is a typographic dash. Write a plain minus: -.';
  if (/^(-?\.|\+)\d|^-$/.test(symbol)) return 'Write a number with a digit before the point and no plus: 0.5.';
  if (/^(true|false|null)$/i.test(symbol)) return `Write ${symbol.toLowerCase()} in lower case.`;
  return `Unexpected ${quote(symbol)}. Text and names go in double quotes, and numbers take no unit.`;
}

/** The text of one scene file as a tree that knows where each part stands. */
export class SceneFile {
  /** Missing if the file is too broken to say more about. */
  readonly root: Node | undefined;
  private readonly lineStarts = [0];

  constructor(
    readonly name: string,
    bytes: Uint8Array,
    problems: Problems,
  ) {
    if (bytes.length > LIMITS.fileBytes) {
      problems.error(this.placeAt(0), `The file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`);
      return;
    }
    const text = decodeText(bytes).replace(STRING_OR_ODD_SPACE, (match) => (/^["\r\n]/.test(match) ? match : ' '));
    for (const { index, 0: end } of text.matchAll(/\r*\n|\r/g)) this.lineStarts.push(index + end.length);
    if (this.scan(text, problems)) this.root = this.parse(text, problems);
  }

  placeAt(offset: number): Place {
    let [low, high] = [0, this.lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle;
    }
    return { file: this.name, line: low + 1, column: offset - this.lineStarts[low] + 1 };
  }

  /** Looks the tokens over first, because the parser recurses and deep nesting would overflow its stack. */
  private scan(text: string, problems: Problems): boolean {
    const scanner = createScanner(text, true);
    const open: string[] = [];
    let tokens = 0;
    for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
      const offset = scanner.getTokenOffset();
      const first = text[offset];
      tokens++;
      if (first === '{' || first === '[') open.push(first === '{' ? '}' : ']');
      else if (first === open.at(-1)) open.pop();
      if (open.length > LIMITS.nesting) {
        problems.error(this.placeAt(offset), `Brackets are nested deeper than the limit of ${LIMITS.nesting}.`);
        return false;
      }
      const written = first === '"' ? text.slice(offset, scanner.getPosition()) : '';
      if (written.includes('\0')) {
        problems.error(this.placeAt(offset), `This text is not valid: it has zero bytes in it. ${SAVE_AS_UTF8}`);
        return false;
      }
      if (written.includes(NOT_VALID))
        problems.warn(this.placeAt(offset), `${quote(scanner.getTokenValue())} is not valid UTF-8. ${SAVE_AS_UTF8}`);
    }
    if (tokens === 0) problems.error(this.placeAt(0), 'The file is empty. The least scene is { "extends": "forest" }.');
    return tokens > 0;
  }

  private parse(text: string, problems: Problems): Node | undefined {
    const errors: ParseError[] = [];
    let root: Node | undefined;
    try {
      root = parseTree(text, errors, { allowTrailingComma: true });
    } catch {
      // While it recovers from errors the parser skips brackets, so it can still nest past what `scan` counted.
      // Those errors are then all that there is to tell.
    }
    let lastLine = 0;
    let lastCode = '';
    for (const { error, offset, length } of errors) {
      const code = printParseErrorCode(error);
      const place = this.placeAt(offset);
      const cause = code === 'InvalidSymbol' ? describeSymbol(text.slice(offset, offset + length)) : SLIPS[code];
      const lost = (code in BREAKS && code !== 'ValueExpected') || !root || offset < root.offset;
      const echo = code === 'ValueExpected' && lastCode === 'InvalidSymbol';
      // One mistake sets off several errors: only the first of a line is news, and none once the parser is lost.
      if (place.line > lastLine && !echo) problems.error(place, cause ?? BREAKS[code] ?? 'This is not JSON.');
      [lastLine, lastCode] = [place.line, code];
      if (lost) return undefined;
    }
    return root;
  }
}

/** The value of an object's property, under either spelling of "colour" unless its name is an entity's id. */
export function childNamed(node: Node | undefined, name: string): Node | undefined {
  if (node?.type !== 'object') return undefined;
  const find = (key: string): Node | undefined =>
    node.children?.find((property) => property.children?.[0].value === key)?.children?.[1];
  const holdsIds = node.parent?.children?.[0].value === 'entities';
  return find(name) ?? (holdsIds ? undefined : find(otherSpelling(name)));
}
