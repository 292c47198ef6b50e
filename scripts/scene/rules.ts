import type { Attribute, Span } from '../core/attributes';
import type { Condition, Provisions } from '../core/conditions';

interface Described {
  description: string;
  default?: unknown;
}

/** An object with fixed names. */
export interface RecordRule extends Described {
  kind: 'record';
  fields: Rules;
  /** What messages call one of its fields: "script", "component". */
  noun: string;
  /** Names that the PlayCanvas Editor writes and that mean nothing here. */
  ignored?: readonly string[];
  /** Names that the engine knows and this build cannot honour. They are left out with a warning. */
  unsupported?: readonly string[];
  /** The Editor adds to these from release to release, so in its exports an unknown name is let pass. */
  growing?: boolean;
}

/** What a part of a scene file must look like: an attribute, or one of the shapes that only the format itself has. */
export type Rule =
  | Attribute
  | RecordRule
  /** With `colour`, it is one of the engine's colours, which the engine takes only as numbers. */
  | (Described & { kind: 'vector'; lengths: Span; limits: Span; unit: string; colour?: boolean })
  /** An object whose names the writer chooses. */
  | (Described & { kind: 'map'; entry: Rule })
  | (Described & { kind: 'anything' });

export type Rules = Readonly<Record<string, Rule>>;

/** What the reader needs to know of a script. */
export interface ScriptDeclaration {
  readonly sceneName: string;
  readonly declared: Rules;
  /** Where its attributes can act. */
  readonly conditions?: readonly Condition[];
  readonly provides?: Provisions;
  /** The scripts whose work it reads in the same frame, and those that read its work. */
  readonly runsAfter?: readonly string[];
  readonly runsBefore?: readonly string[];
  /** Many entities may each have one. */
  readonly several?: boolean;
  readonly standIns?: readonly StandIn[];
}

/** A saved choice of the player's that takes the place of some of a script's attributes. */
export interface StandIn {
  saveAs: string;
  attributes: readonly string[];
  /** It is chosen for one scene, and saved as `saveAs.SCENE`. */
  perScene?: boolean;
  /** A choice of this value stands whatever a scene comes to say. */
  keeps?: unknown;
}

export interface KnownScripts {
  /** Most of these write a part of the shared state, so a scene has one of each at most. */
  shipped: readonly ScriptDeclaration[];
  own: readonly ScriptDeclaration[];
}

/** Plain data from a scene file. */
export type Data = Record<string, unknown>;

export function record(noun: string, description: string, fields: Rules, more?: Partial<RecordRule>): RecordRule {
  return { kind: 'record', noun, description, fields, ...more };
}

export function fieldsOf(rule: Rule): Rules | undefined {
  return rule.kind === 'group' || rule.kind === 'record' ? rule.fields : undefined;
}

export function ruleFor(rule: Rule, name: string): Rule | undefined {
  if (rule.kind === 'map') return rule.entry;
  const fields = fieldsOf(rule);
  return fields && Object.hasOwn(fields, name) ? fields[name] : undefined;
}

/** A list of groups that have a `name` is changed item by item, not replaced. */
export function mergesByName(rule: Rule): boolean {
  return rule.kind === 'list' && rule.item.kind === 'group' && 'name' in rule.item.fields;
}

/** `value` with every gap that has a default filled, at every depth. */
export function filled(rule: Rule, value: unknown): unknown {
  const given = value ?? rule.default;
  if (given === undefined) return undefined;
  if (rule.kind === 'list') return (given as unknown[]).map((item) => filled(rule.item, item));
  if (rule.kind === 'map') {
    return Object.fromEntries(Object.entries(given as Data).map(([name, entry]) => [name, filled(rule.entry, entry)]));
  }
  const fields = fieldsOf(rule);
  if (!fields) return given;
  // Scripts run in the order that they were written in.
  const names = new Set([...(rule.kind === 'record' ? Object.keys(given as Data) : []), ...Object.keys(fields)]);
  const entries = [...names].map((name) => [name, filled(fields[name], (given as Data)[name])]);
  return Object.fromEntries(entries.filter(([, entry]) => entry !== undefined));
}
