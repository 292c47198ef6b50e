// Small changes to JSON text. The parser's own `modify` lays out afresh every line that it touches.
import type { Node } from 'jsonc-parser';

/** Replaces the text from `start` up to `end`. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

const LINE_WIDTH = 120;
const COMMENTS = /\/\/[^\r\n]*|\/\*.*?\*\//gs;

const endOf = (node: Node): number => node.offset + node.length;
const insertion = (at: number, text: string): Splice => ({ start: at, end: at, text });

/** In ASCII, which every encoding can hold. */
function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (value && typeof value === 'object') {
    const members = Object.entries(value).map(([name, member]) => `${inline(name)}: ${inline(member)}`);
    return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
  }
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[^ -~]/g, escaped);
}

/** On one line if that fits, and else with a line for each member. `margin` is a line end and the indentation. */
function layOut(label: string, value: unknown, margin: string, step: string): string {
  const line = label + inline(value);
  if (typeof value !== 'object' || margin.length + line.length <= LINE_WIDTH) return line;
  const isList = Array.isArray(value);
  const members = Object.entries(value as object).map(
    ([name, member]) => margin + step + layOut(isList ? '' : `${inline(name)}: `, member, margin + step, step),
  );
  return `${label}${isList ? '[' : '{'}${members.join(',')}${margin}${isList ? ']' : '}'}`;
}

export function replaceValue(node: Node, value: unknown): Splice[] {
  return [{ start: node.offset, end: endOf(node), text: inline(value) }];
}

/** Adds a last member to an object, or with no `name` to a list, in the style of those before it. */
export function appendMember(text: string, parent: Node, name: string | undefined, value: unknown): Splice[] {
  const label = name === undefined ? '' : `${inline(name)}: `;
  const last = parent.children?.at(-1);
  const tailStart = last ? endOf(last) : parent.offset + 1;
  const tail = text.slice(tailStart, endOf(parent) - 1);
  const hasTrailingComma = tail.replace(COMMENTS, '').includes(',');
  const comma = last && !hasTrailingComma ? [insertion(tailStart, ',')] : [];
  const after = hasTrailingComma ? ',' : '';
  // Past any comment that follows the last member, which belongs with it.
  const at = tailStart + tail.trimEnd().length;
  const closingMargin = /(\r*\n|\r)[^\r\n]*$/.exec(text.slice(at, endOf(parent) - 1))?.[0];
  if (closingMargin === undefined) {
    const pad = name !== undefined && tail === '' && !last ? ' ' : '';
    return [...comma, insertion(at, `${last || name !== undefined ? ' ' : ''}${label}${inline(value)}${after}${pad}`)];
  }
  const step = /[\r\n]([ \t]+)"/.exec(text)?.[1] ?? '  ';
  const lastMargin = last && /(\r*\n|\r)[ \t]*$/.exec(text.slice(Math.max(0, last.offset - 200), last.offset))?.[0];
  const margin = lastMargin ?? closingMargin + step;
  return [...comma, insertion(at, margin + layOut(label, value, margin, step) + after)];
}

/** Takes the last item off a list that has more than one. The comments on those before it stay. */
export function dropLastItem(text: string, list: Node): Splice[] {
  const [before, last] = (list.children as Node[]).slice(-2);
  const blank = (comment: string): string => ' '.repeat(comment.length);
  const gap = text.slice(endOf(before), last.offset);
  const comma = endOf(before) + gap.replace(COMMENTS, blank).indexOf(',');
  // A line comment must keep the line end that closes it.
  const start = gap.includes('//') ? last.offset : endOf(before) + gap.trimEnd().length;
  return [
    { start: comma, end: comma + 1, text: '' },
    { start, end: endOf(last), text: '' },
  ];
}

/** `splices` must not overlap, and must come in the order of the text. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  return splices.reduceRight((edited, one) => edited.slice(0, one.start) + one.text + edited.slice(one.end), text);
}
