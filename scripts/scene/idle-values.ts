import type { Condition } from '../core/conditions';
import { quote } from '../core/nearest-name';
import { LIMITS } from './limits';
import type { Path } from './merge';
import { type Data, fieldsOf, filled, mergesByName, type Rule, ruleFor } from './rules';

export interface IdleValue {
  path: Path;
  cause: string;
}

/** A person may well write all the fields of an object that has only so many. */
const FEW_FIELDS = 4;
/** A file that an earlier release wrote lacks the fields that have been added since. */
const NEARLY_ALL = 0.75;
/** These say which thing is meant, or whether it is there. */
const NOT_SETTINGS: readonly Path[number][] = ['name', 'enabled'];

function causeOf(path: Path, value: unknown, { need, onValue }: Condition): string {
  const name = quote(String(typeof path.at(-1) === 'number' ? value : path.at(-1)));
  return `${name} ${onValue ? 'cannot act as it is written' : 'has no effect'} here. It needs ${need}.`;
}

/** What one file's `content` sets that cannot act, by `unmetAt`. In a file from the Editor, only scripts are judged. */
export function idleValues(
  format: Rule,
  content: Data,
  unmetAt: (path: Path) => Condition[],
  exported: boolean,
): IdleValue[] {
  const found: IdleValue[] = [];
  // An object that spells out nearly every field was written by a program, so its defaults are no one's wish.
  const visit = (rule: Rule, value: unknown, path: Path, speltOut: boolean): void => {
    if (value === null || (value as Data).remove || found.length >= LIMITS.problems) return;
    if (NOT_SETTINGS.includes(path[path.length - 1]) && path.length > 2) return;
    if (speltOut && JSON.stringify(value) === JSON.stringify(filled(rule, undefined))) return;
    const [unmet] = exported && path[3] !== 'script' ? [] : unmetAt(path);
    if (unmet) found.push({ path, cause: causeOf(path, value, unmet) });
    else if (rule.kind === 'list') {
      for (const [index, item] of (value as Data[]).entries()) {
        visit(rule.item, item, [...path, mergesByName(rule) && item.name ? String(item.name) : index], false);
      }
    } else if (rule.kind === 'map' || fieldsOf(rule)) {
      const names = Object.keys(fieldsOf(rule) ?? {});
      const given = names.filter((name) => name in (value as Data)).length;
      const whole = given > FEW_FIELDS && given >= NEARLY_ALL * names.length;
      for (const [name, inner] of Object.entries(value as Data)) {
        visit(ruleFor(rule, name) as Rule, inner, [...path, name], speltOut || whole || exported);
      }
    }
  };
  visit(format, content, [], false);
  return found;
}
