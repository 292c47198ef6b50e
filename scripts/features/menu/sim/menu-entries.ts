import type { Attribute, Span } from '../../../core/attributes';
import { clamp } from '../../../core/math/scalar';

export type SettingValue = boolean | number | string;

interface Listed {
  label: string;
  /** A sentence that explains it. */
  description?: string;
  /** While this gives false, the entry is left out. */
  shown?: () => boolean;
  /** In a scene that locks this, the entry is left out and its saved value is not applied. */
  changes?: 'clock' | 'weather';
}

interface Setting<Value> extends Listed {
  get(): Value;
  set(value: Value): void;
  /** The name that the player's choice is saved under, for ever. Without one it lasts for the visit. */
  saveAs?: string;
  /** Set where the link has given the value. A saved choice then waits for another visit. */
  setByLink?: boolean;
}

export interface Switch extends Setting<boolean> {
  kind: 'switch';
}

export interface Slider extends Setting<number> {
  kind: 'slider';
  limits: Span;
  step: number;
  format(value: number): string;
}

export interface Choice extends Setting<string> {
  kind: 'choice';
  options: readonly string[];
}

export interface Action extends Listed {
  kind: 'action';
  /** What it gives, or throws, is shown to the player. */
  run(): unknown;
  /** Asked before it runs. */
  question?: string;
  /** Shown with the answer that runs it. Without one, the player is told that it cannot be undone. */
  consequence?: string;
}

/** Words to read: `label` on the left, and `text` beside it or, with no label, across the page. */
export interface Note extends Listed {
  kind: 'note';
  text(): string;
}

export interface Card extends Action {
  /** Its address. */
  picture?: string;
  current: boolean;
}

/** Places to go, side by side. */
export interface Cards extends Listed {
  kind: 'cards';
  cards: readonly Card[];
}

export type SettingEntry = Switch | Slider | Choice;
export type MenuEntry = SettingEntry | Action | Note | Cards;

export function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

/** The nearest of a slider's steps. */
export function snapped({ limits: [low, high], step }: Slider, value: number): number {
  return clamp(Number((low + Math.round((value - low) / step) * step).toFixed(6)), low, high);
}

/** Whether a value, which may have come from a save, is one that the entry could have been set to. */
export function accepts(entry: SettingEntry, value: unknown): value is SettingValue {
  if (entry.kind === 'switch') return typeof value === 'boolean';
  if (entry.kind === 'choice') return entry.options.includes(value as string);
  return typeof value === 'number' && value >= entry.limits[0] && value <= entry.limits[1];
}

/** The entry for a declared flag, number or choice, which reads and writes `values[name]`. `more` overrides any part. */
export function attributeEntry<Name extends string>(
  values: Record<NoInfer<Name>, unknown>,
  declared: Record<NoInfer<Name>, Attribute>,
  name: Name,
  more: { label: string } & Partial<Omit<Slider, 'kind' | 'get' | 'set'>>,
): SettingEntry {
  const attribute = declared[name];
  const common = {
    description: attribute.description,
    get: () => values[name] as never,
    set: (value: SettingValue): void => {
      values[name] = value;
    },
  };
  if (attribute.kind === 'flag') return { kind: 'switch', ...common, ...more };
  if (attribute.kind === 'choice') return { kind: 'choice', options: attribute.options, ...common, ...more };
  if (attribute.kind !== 'number') throw new Error(`The menu cannot show "${name}", which is a ${attribute.kind}.`);
  const { limits, unit } = attribute;
  const withUnit = (value: number): string => `${Number(value.toFixed(2))}${/^[°×]/.test(unit) ? '' : ' '}${unit}`;
  const format = !unit && limits[1] === 1 && !attribute.whole ? percent : withUnit;
  const step = attribute.whole ? 1 : (limits[1] - limits[0]) / 20;
  return { kind: 'slider', limits, step, format, ...common, ...more };
}
