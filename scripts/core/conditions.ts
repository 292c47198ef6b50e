// Says where an attribute can act. A script lists these as its `conditions`, and a scene that sets one in vain is told.
import type { Span } from './attributes';

type Data = Record<string, unknown>;

/** The scripts that run in a scene. */
export interface Cast {
  /** The attributes of a script, if it runs. */
  of<Values = Data>(script: string): Values | undefined;
  /** Whether one of them `provides` this. */
  has(thing: string): boolean;
  /** A user's own script runs. It may put on the stage what a shipped one would, or use the engine's materials. */
  readonly hasOwn: boolean;
}

/** What a script puts in the world for others to act on, such as "trees", each with a test of whether it does. */
export type Provisions<Own = never> = Readonly<Record<string, (own: Own, cast: Cast) => boolean>>;

/** What a condition may look at. */
export interface Setting<Own = Data, Item = Data> {
  /** The attributes of the script, or the properties of the component. */
  own: Own;
  /** For a field of an item in a list, that item. */
  item: Item;
  /** The value that is asked about. */
  value: unknown;
  cast: Cast;
}

/** The attributes in `names`, and all inside them, can act only where this `holds`. */
export interface Condition {
  /** As docs/attributes.md writes them. "*" is all of them. */
  names: readonly string[];
  /** Follows "It needs". */
  need: string;
  holds(setting: Setting): boolean;
  /** The attribute is not idle: another value of it would act. */
  onValue?: boolean;
}

/** Gives a maker of conditions on the attributes under `prefix`, whose names it takes with spaces between them. */
export function conditionsOn<Own, Item = never>(prefix = '') {
  return (names: string, need: string, holds: (setting: Setting<Own, Item>) => boolean): Condition => ({
    names: names.split(' ').map((name) => prefix + name),
    need,
    holds: holds as Condition['holds'],
  });
}

export const needs = conditionsOn<Data>();

export function onValue(condition: Condition): Condition {
  return { ...condition, onValue: true };
}

const either = (names: string[]): string => names.map((name) => `"${name}"`).join(' or ');

/** They work on what one of these `scripts` makes, which no other script can. */
export function needsScript(names: string, ...scripts: string[]): Condition {
  return needs(names, `the script ${either(scripts)}`, ({ cast }) => scripts.some((script) => cast.of(script)));
}

/** They answer to what one of these `scripts` puts on the stage, as a user's own script might too. */
export function answersTo(names: string, ...scripts: string[]): Condition {
  const { holds, ...condition } = needsScript(names, ...scripts);
  return { ...condition, holds: (setting) => setting.cast.hasOwn || holds(setting) };
}

/** They shape something that is not there while all these `amounts`, such as "streams.depth", are 0. */
export function needsAny(names: string, ...amounts: string[]): Condition {
  const amountIn = (own: Data, name: string): unknown =>
    name.split('.').reduce((inner, key) => inner[key] as Data, own);
  return needs(names, `${either(amounts)} above 0`, ({ own }) => amounts.some((name) => amountIn(own, name) !== 0));
}

export function needsFlag(names: string, flag: string, value = true): Condition {
  return needs(names, `"${flag}": ${value}`, ({ own }) => own[flag] === value);
}

export function needsTrees(names: string): Condition {
  return needs(names, 'trees', ({ cast }) => cast.hasOwn || cast.has('trees'));
}

export function startsWithin(name: string): Condition {
  const limitsOf = (own: Data): Span => own[`${name}Limits`] as Span;
  return onValue(
    needs(
      name,
      `to lie within "${name}Limits"`,
      ({ own }) => Number(own[name]) >= limitsOf(own)[0] && Number(own[name]) <= limitsOf(own)[1],
    ),
  );
}
