import type { Node } from 'jsonc-parser';
import type { Span } from '../core/attributes';
import { parseHex } from '../core/math/colour';
import { quote, suggest, typoDistance } from '../core/nearest-name';
import { whyAbsent } from './engine-components';
import { LIMITS } from './limits';
import type { Cause, Problems } from './problems';
import { type Data, fieldsOf, mergesByName, type Rule, ruleFor } from './rules';
import { childNamed, type SceneFile } from './scene-file';
import { otherSpelling } from './spelling';

const WANTED: Record<Rule['kind'], string> = {
  number: 'a number',
  span: 'a pair of numbers, [low, high]',
  vector: 'a list of numbers',
  flag: 'true or false',
  text: 'text in double quotes',
  choice: 'text in double quotes',
  colour: 'a colour, "#rrggbb" or [r, g, b] from 0 to 1',
  list: 'a list, [ … ]',
  group: 'an object, { … }',
  record: 'an object, { … }',
  map: 'an object, { … }',
  anything: 'anything',
};

function describe(node: Node): string {
  if (node.type === 'string') return `the text ${quote(node.value)}`;
  if (node.type === 'array') return `a list of ${node.children?.length}`;
  return node.type === 'object' ? 'an object' : String(node.value);
}

function plain(node: Node): unknown {
  if (node.type === 'array') return node.children?.map(plain);
  if (node.type !== 'object') return node.value;
  const pairs = node.children?.map(({ children = [] }) => [children[0].value, children[1] && plain(children[1])]);
  return Object.fromEntries(pairs ?? []);
}

/** The way down from `rule` to a field of this name, for a value that was written a few levels too high. */
function pathTo(name: string, rule: Rule): string[] | undefined {
  let level: [string[], Rule][] = [[[], rule]];
  while (level.length > 0) {
    const found = level.find(([, inner]) => inner.kind !== 'map' && ruleFor(inner, name));
    if (found) return found[0];
    level = level.flatMap(([path, inner]) =>
      Object.entries(fieldsOf(inner) ?? {}).map(([key, field]): [string[], Rule] => [[...path, key], field]),
    );
  }
}

/** Checks one file against the format, and gives its content as plain data, less whatever was wrong. */
export class FileChecker {
  /** Script names that nothing declares. They may be the user's own. */
  readonly unknownScripts: string[] = [];
  /** It was written by the PlayCanvas Editor, or by `check --print`. */
  readonly exported: boolean;

  /** The file is read as if it did not name the `skippedScripts`. */
  constructor(
    private readonly file: SceneFile,
    private readonly problems: Problems,
    private readonly skippedScripts: readonly string[] = [],
  ) {
    const entities = childNamed(file.root, 'entities')?.children ?? [];
    this.exported = entities.some(({ children }) => childNamed(children?.[1], 'resource_id'));
  }

  read(node: Node, rule: Rule, label: string): unknown {
    const { type, value } = node;
    switch (rule.kind) {
      case 'anything':
        return plain(node);
      case 'flag':
        if (type === 'boolean') return value;
        break;
      case 'number':
        if (type !== 'number') break;
        if (rule.whole && !Number.isInteger(value))
          return this.refuse(node, `${label} must be a whole number, not ${value}.`);
        return this.inRange(node, rule.limits, rule.unit, label);
      case 'text':
        if (type !== 'string') break;
        if (value.length <= LIMITS.textLength) return value.normalize();
        return this.refuse(node, `${label} is longer than the limit of ${LIMITS.textLength} characters.`);
      case 'choice':
        if (type !== 'string') break;
        if (rule.options.includes(value)) return value;
        return this.refuse(node, () => `${label} cannot be ${quote(value)}. ${suggest(value, rule.options)}`);
      case 'colour':
        if (type === 'array') return this.numbers(node, [3, 4], [0, 1], '', label)?.slice(0, 3);
        if (type !== 'string' || !/^#([\da-f]{3}){1,2}$/i.test(value)) break;
        return value.length === 4 ? value.replace(/\w/g, '$&$&') : value;
      case 'vector': {
        if (type === 'array') return this.numbers(node, rule.lengths, rule.limits, rule.unit, label);
        if (!rule.colour) break;
        const hex = this.read(node, { ...rule, kind: 'colour', default: undefined }, label);
        return hex && Object.values(parseHex(hex as string));
      }
      case 'span': {
        if (type !== 'array') break;
        const pair = this.numbers(node, [2, 2], rule.limits, rule.unit, label);
        return pair && !rule.isSpot && pair[0] > pair[1]
          ? this.refuse(node, `${label} must have its lower number first.`)
          : pair;
      }
      case 'list':
        if (type === 'array') return this.items(node, rule, label);
        break;
      default:
        if (type === 'object') return this.object(node, rule, label);
    }
    const quoted = type === 'string' && /^(-?[\d.]+|true|false)$/.test(value) && /number|flag/.test(rule.kind);
    const hint = quoted ? ' Leave out the quotes.' : '';
    return this.refuse(node, `${label} must be ${WANTED[rule.kind]}, not ${describe(node)}.${hint}`);
  }

  private refuse(node: Node, cause: Cause): undefined {
    this.problems.error(this.file.placeAt(node.offset), cause);
  }

  private inRange(node: Node, [low, high]: Span, unit: string, label: string): number | undefined {
    if (node.value >= low && node.value <= high) return node.value;
    return this.refuse(node, `${label} must be from ${low} to ${`${high} ${unit}`.trim()}, not ${node.value}.`);
  }

  private numbers(node: Node, [least, most]: Span, limits: Span, unit: string, label: string): number[] | undefined {
    const items = node.children ?? [];
    if (items.length < least || items.length > most) {
      return this.refuse(
        node,
        `${label} must hold ${least === most ? least : `${least} or ${most}`} numbers, not ${items.length}.`,
      );
    }
    const rule: Rule = { kind: 'number', limits, unit, whole: false, default: 0, description: '' };
    const values = items.map((item) => this.read(item, rule, `Each of ${label}`));
    return values.includes(undefined) ? undefined : (values as number[]);
  }

  private items(node: Node, rule: Rule & { kind: 'list' }, label: string): unknown[] | undefined {
    const named = mergesByName(rule);
    const items = node.children ?? [];
    const isRemoval = (item: Node): boolean => named && childNamed(item, 'remove')?.value === true;
    const count = items.filter((item) => !isRemoval(item)).length;
    if (count > rule.maxLength) return this.refuse(node, `${label} may hold ${rule.maxLength} items, not ${count}.`);
    const seen = new Set<unknown>();
    const values = items.map((item) => {
      const name = named ? childNamed(item, 'name')?.value : undefined;
      if (isRemoval(item)) {
        return typeof name === 'string'
          ? { name, remove: true }
          : this.refuse(item, 'Give the "name" of the item to remove.');
      }
      if (name !== undefined && seen.has(name)) return this.refuse(item, `${label} has ${quote(String(name))} twice.`);
      seen.add(name);
      return this.read(item, rule.item, `An item of ${label}`);
    });
    return values.filter((value) => value !== undefined);
  }

  private object(node: Node, rule: Rule, label: string): Data {
    const data: Data = {};
    const seen = new Map<string, Node>();
    for (const { children: [key, value] = [] } of node.children ?? []) {
      const written: string = key.value.normalize();
      const name = ruleFor(rule, written) || !ruleFor(rule, otherSpelling(written)) ? written : otherSpelling(written);
      const first = seen.get(name);
      const field = name === '__proto__' ? undefined : ruleFor(rule, name);
      if (first) {
        const as = first.value === key.value ? '' : ` as ${quote(first.value)}`;
        this.refuse(
          key,
          `${quote(written)} is given twice: first${as} on line ${this.file.placeAt(first.offset).line}.`,
        );
      } else seen.set(name, key);
      if (!value || (rule.kind === 'record' && rule.noun === 'script' && this.skippedScripts.includes(name))) continue;
      if (!field) this.stray(key, value, rule, label);
      else {
        const read = value.type === 'null' ? null : this.read(value, field, quote(written));
        if (read !== undefined) data[name] = read;
      }
    }
    return data;
  }

  private stray(key: Node, value: Node, rule: Rule, label: string): void {
    const name: string = key.value;
    const valid = Object.keys(fieldsOf(rule) ?? {});
    const { noun = 'attribute', ignored = [], unsupported = [], growing = false } = rule.kind === 'record' ? rule : {};
    if (ignored.includes(name)) return;
    if (unsupported.includes(name)) {
      const cause =
        noun === 'component' ? whyAbsent(name) : `The ${noun} ${quote(name)} is not supported, and is left out.`;
      if ([plain(value)].flat().some((part) => part !== null && part !== false && part !== 0))
        this.problems.warn(this.file.placeAt(key.offset), cause);
      return;
    }
    if (growing && this.exported && valid.every((other) => typoDistance(name, other) > 1)) return;
    if (noun === 'script') this.unknownScripts.push(name);
    this.refuse(key, () => {
      if (rule.kind === 'map') return `${quote(name)} cannot be used as an id.`;
      const home = pathTo(name, rule);
      const advice = home ? `It belongs inside ${home.map(quote).join(' → ')}.` : suggest(name, valid);
      const owner =
        noun === 'attribute' && label === '"attributes"' ? key.parent?.parent?.parent?.parent?.parent : undefined;
      const where = owner ? quote(owner.children?.[0].value) : label.replace(/^[AT]/, (first) => first.toLowerCase());
      return `Unknown ${noun} ${quote(name)} in ${where}. ${advice}`;
    });
  }
}
