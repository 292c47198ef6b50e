import { type Colour, parseHex, rgb } from './math/colour';

/** A pair of numbers, the lower first. */
export type Span = readonly [low: number, high: number];

type Shape =
  | { kind: 'number'; limits: Span; unit: string; whole: boolean }
  /** With `isSpot` the two numbers are x and z, so either may be the lower. */
  | { kind: 'span'; limits: Span; unit: string; isSpot?: true }
  | { kind: 'flag' }
  | { kind: 'text' }
  | { kind: 'choice'; options: readonly string[] }
  | { kind: 'colour' }
  | { kind: 'group'; fields: Attributes }
  | { kind: 'list'; item: Attribute; maxLength: number };

/**
 * The one declaration of a tunable. Its TypeScript type, the engine's attribute and the scene checks all follow
 * from it. `default` is written as a scene file would write it.
 */
export type Attribute<Value = unknown> = Shape & {
  default: unknown;
  description: string;
  /** Never set: it carries the type. */
  readonly value?: Value;
};

export type Attributes = Record<string, Attribute>;

export type Settings<Declared extends Attributes> = {
  [Name in keyof Declared]: Declared[Name] extends Attribute<infer Value> ? Value : never;
};

export function quantity(value: number, limits: Span, unit: string, description: string): Attribute<number> {
  return { kind: 'number', default: value, limits, unit, whole: false, description };
}

export function whole(value: number, limits: Span, description: string): Attribute<number> {
  return { kind: 'number', default: value, limits, unit: '', whole: true, description };
}

export function span(value: Span, limits: Span, unit: string, description: string): Attribute<Span> {
  return { kind: 'span', default: value, limits, unit, description };
}

/** A place on the land, written [x, z], and no farther than `metres` along either axis. */
export function spot(metres: number, description: string): Attribute<readonly [x: number, z: number]> {
  return { kind: 'span', isSpot: true, default: [0, 0], limits: [-metres, metres], unit: 'm', description };
}

export function flag(value: boolean, description: string): Attribute<boolean> {
  return { kind: 'flag', default: value, description };
}

export function text(value: string, description: string): Attribute<string> {
  return { kind: 'text', default: value, description };
}

export function choice<const Option extends string>(
  value: NoInfer<Option>,
  options: readonly Option[],
  description: string,
): Attribute<Option> {
  return { kind: 'choice', default: value, options, description };
}

/** sRGB, written "#rrggbb" or, as the PlayCanvas Editor does, [r, g, b] from 0 to 1. */
export function colour(value: string, description: string): Attribute<Colour> {
  return { kind: 'colour', default: value, description };
}

export function group<Fields extends Attributes>(fields: Fields, description: string): Attribute<Settings<Fields>> {
  return { kind: 'group', default: {}, fields, description };
}

export function list<Item>(
  item: Attribute<Item>,
  value: readonly unknown[],
  maxLength: number,
  description: string,
): Attribute<readonly Item[]> {
  return { kind: 'list', default: value, item, maxLength, description };
}

type Written = Readonly<Record<string, unknown>>;
type ColourReader = (written: unknown) => unknown;

function complete(attribute: Attribute, written: unknown, readColour: ColourReader): unknown {
  const value = written ?? attribute.default;
  switch (attribute.kind) {
    case 'colour':
      return readColour(value);
    case 'group':
      return completeAll(attribute.fields, value as Written, readColour);
    case 'list':
      return (value as unknown[]).map((item) => complete(attribute.item, item, readColour));
    default:
      return value;
  }
}

function completeAll(declared: Attributes, written: Written, readColour: ColourReader): Written {
  return Object.fromEntries(
    Object.entries(declared).map(([name, attribute]) => [name, complete(attribute, written[name], readColour)]),
  );
}

/** What a scene wrote, with every gap filled at every depth. The engine leaves nested lists empty. */
export function withDefaults(declared: Attributes, written: Written = {}): Written {
  return completeAll(declared, written, (value) => value);
}

/** The values that a component would hold, for code that runs without the engine. */
export function settingsFrom<Declared extends Attributes>(
  declared: Declared,
  written: Written = {},
): Settings<Declared> {
  const readColour: ColourReader = (value) =>
    typeof value === 'string' ? parseHex(value) : rgb(...(value as [number, number, number]));
  return completeAll(declared, written, readColour) as Settings<Declared>;
}

/** Values that are each in range but cannot be used together. `path` leads to the one to change: "levels.snow". */
export interface Objection {
  path: string;
  cause: string;
  /** The values do work, at a price that their author should know. */
  severity?: 'warning';
}

type Check<Values> = (values: Values) => Objection | undefined | false;

/**
 * Adds a check across the attributes of a component or group, for values that contradict each other or would hang
 * the page. A scene that fails it is refused. The check is kept under a symbol, so it survives being spread.
 */
export function checked<Declared extends Attributes>(declared: Declared, check: Check<Settings<Declared>>): Declared {
  return { ...declared, [Symbol('check')]: check };
}

export function checksOf(declared: object): Check<unknown>[] {
  return Object.getOwnPropertySymbols(declared).map((key) => (declared as Record<symbol, Check<unknown>>)[key]);
}
