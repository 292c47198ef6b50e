import { quote, suggest, typoDistance } from '../core/nearest-name';
import type { Cause, Problem } from './problems';
import { type Data, fieldsOf, mergesByName, type Rule, ruleFor } from './rules';

/** Names from the top of the scene down. An item of a list goes by its `name` if it has one, or else its index. */
export type Path = readonly (string | number)[];
export type Refuse = (path: Path, cause: Cause, severity?: Problem['severity']) => void;

/** A misspelt name adds an item where one was to be changed. "oak2" and "oaks" are taken to be meant. */
function warnOfTypo(name: string, base: Data[], path: Path, refuse: Refuse): void {
  const meant = base
    .map((item) => String(item.name))
    .find((other) => typoDistance(name, other) <= 1 && !name.startsWith(other) && !/\d$/.test(name));
  if (meant)
    refuse([...path, name], `This adds a new item, ${quote(name)}. Did you mean to change ${quote(meant)}?`, 'warning');
}

function mergeItems(rule: Rule & { kind: 'list' }, base: Data[], changes: Data[], path: Path, refuse: Refuse): Data[] {
  let items = [...base];
  for (const [index, change] of changes.entries()) {
    const { name } = change;
    const at = items.findIndex((item) => item.name === name);
    if (typeof name !== 'string')
      refuse([...path, index], 'This item needs a "name", to say which it adds or changes.');
    else if (!change.remove) {
      // An item that says what it is made of is new on purpose.
      if (at < 0 && !change.form && !change.asset)
        warnOfTypo(
          name,
          items.filter((item) => base.includes(item)),
          path,
          refuse,
        );
      items[at < 0 ? items.length : at] = merge(rule.item, items[at], change, true, [...path, name], refuse) as Data;
    } else if (name === '*') items = [];
    else if (at >= 0) items.splice(at, 1);
    else {
      const names = items.map((item) => String(item.name));
      refuse([...path, name], () => `There is no ${quote(name)} to remove. ${suggest(name, names)}`);
    }
  }
  if (items.length > rule.maxLength) {
    refuse(path, `With those inherited this list has ${items.length} items, and may hold ${rule.maxLength}.`);
  }
  return items;
}

/**
 * Lays what a file says over what it extends. Objects merge, `null` takes away, and lists are replaced, except that in
 * a file which `extends` another, lists of named items merge by name.
 */
export function merge(
  rule: Rule,
  base: unknown,
  change: unknown,
  extending: boolean,
  path: Path,
  refuse: Refuse,
): unknown {
  if (rule.kind === 'list') {
    const changes = change as Data[];
    if (extending && mergesByName(rule))
      return mergeItems(rule, (base ?? rule.default) as Data[], changes, path, refuse);
    return changes.flatMap((item, index) => {
      if (!item?.remove) return [merge(rule.item, undefined, item, false, [...path, index], refuse)];
      refuse([...path, index], 'Only a scene that extends another can remove an item. Leave it out instead.');
      return [];
    });
  }
  if (rule.kind !== 'map' && !fieldsOf(rule)) return change;

  const merged = { ...(base as Data) };
  for (const [name, value] of Object.entries(change as Data)) {
    const inherited = Object.hasOwn(merged, name) ? merged[name] : undefined;
    if (value !== null) {
      merged[name] = merge(ruleFor(rule, name) as Rule, inherited, value, extending, [...path, name], refuse);
    } else if (rule.kind === 'record' && name === 'parent' && path.length === 2) {
      // Here null is a value: it marks the root.
      merged[name] = null;
    } else {
      const removable = rule.kind === 'map' || (rule.kind === 'record' && /^(script|component)$/.test(rule.noun));
      if (extending && removable && inherited === undefined) {
        const names = Object.keys(base ?? {});
        refuse([...path, name], () => `There is no ${quote(name)} here to remove. ${suggest(name, names)}`);
      }
      delete merged[name];
    }
  }
  return merged;
}
