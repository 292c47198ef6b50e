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

/** The line end and indentation before a node that starts its line. */
function marginBefore(text: string, { offset }: Node): string | undefined {
  return /(\r*\n|\r)[ \t]*$/.exec(text.slice(Math.max(0, offset - 200), offset))?.[0];
}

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
  if (!(value instanceof Object) || margin.length + line.length <= LINE_WIDTH) return line;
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
  const lastMargin = last && marginBefore(text, last);
  const margin = lastMargin ?? closingMargin + step;
  return [...comma, insertion(at, margin + layOut(label, value, margin, step) + after)];
}

/** Puts an item into a list at `index`, in the style of the one that stands there. */
export function insertItem(text: string, list: Node, index: number, value: unknown): Splice[] {
  const next = list.children?.[index];
  if (!next) return appendMember(text, list, undefined, value);
  return [insertion(next.offset, `${inline(value)},${marginBefore(text, next) ?? ' '}`)];
}

/** Takes an item out of a list or a member out of an object, with one comma, and with its line if that is left empty. The comments round it stay. */
export function dropItem(text: string, list: Node, index: number): Splice[] {
  const [previous, item, next] = [-1, 0, 1].map((step) => (list.children as Node[])[index + step]);
  const commaAfter = (node: Node, limit: number): Splice[] => {
    const gap = text.slice(endOf(node), limit).replace(COMMENTS, (comment) => ' '.repeat(comment.length));
    const start = endOf(node) + gap.indexOf(',');
    return gap.includes(',') ? [{ start, end: start + 1, text: '' }] : [];
  };
  const own = commaAfter(item, next?.offset ?? endOf(list));
  const before = own.length === 0 && previous ? commaAfter(previous, item.offset) : [];
  const hugs = own[0]?.start === endOf(item);
  const end = endOf(item) + Number(hugs);
  const [spaces, lineEnd] = (/^([ \t]*)([\r\n])?/.exec(text.slice(end, end + 200)) as string[]).slice(1);
  const margin = marginBefore(text, item);
  // A line comment above must keep the line end that closes it, unless this line's own can take over.
  const lead =
    margin === undefined
      ? Number(text[item.offset - 1] === ' ' && (!next || Boolean(lineEnd)))
      : lineEnd
        ? margin.length
        : 0;
  const trail = next || lineEnd || margin !== undefined ? spaces.length : 0;
  return [...before, { start: item.offset - lead, end: end + trail, text: '' }, ...(hugs ? [] : own)];
}

/** `splices` must not overlap, and must come in the order of the text. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  return splices.reduceRight((edited, one) => edited.slice(0, one.start) + one.text + edited.slice(one.end), text);
}
