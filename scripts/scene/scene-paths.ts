import type { Path } from './merge';
import { type Data, type Rule, ruleFor } from './rules';

/** A field of an object, or the item of a list that has this `name`. */
export function memberOf(value: unknown, name: string | number): unknown {
  if (Array.isArray(value)) return value.find((item) => item?.name === name);
  return value && Object.hasOwn(value, name) ? (value as Data)[name] : undefined;
}

export function valueAt(scene: unknown, path: Path): unknown {
  return path.reduce(memberOf, scene);
}

/** A copy of `whole` that has `value` at `path`. */
export function withValue(whole: unknown, [name, ...rest]: Path, value: unknown): unknown {
  if (name === undefined) return value;
  if (Array.isArray(whole)) return whole.map((item) => (item.name === name ? withValue(item, rest, value) : item));
  return { ...(whole as Data), [name]: withValue(memberOf(whole, name), rest, value) };
}

export function ruleAt(format: Rule | undefined, path: Path): Rule | undefined {
  return path.reduce<Rule | undefined>(
    (rule, name) => (rule?.kind === 'list' ? rule.item : rule && ruleFor(rule, String(name))),
    format,
  );
}
