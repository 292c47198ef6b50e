import { Color } from 'playcanvas';
import { type Attribute, type Attributes, checksOf, settingsFrom } from '../../core/attributes';
import { quote, suggest } from '../../core/nearest-name';

type Given = Record<string, unknown>;

const within = (value: unknown, [low, high]: readonly number[]): boolean =>
  typeof value === 'number' && value >= low && value <= high;

/** What the value should have been, if it is not that. */
function wanted(attribute: Attribute, value: unknown): string | false {
  const items = Array.isArray(value) ? value : undefined;
  switch (attribute.kind) {
    case 'number':
      if (attribute.whole && !Number.isInteger(value)) return 'a whole number';
      return !within(value, attribute.limits) && `a number from ${attribute.limits.join(' to ')}`;
    case 'span': {
      const fits = items?.length === 2 && items.every((end) => within(end, attribute.limits));
      if (fits && (attribute.isSpot || items[0] <= items[1])) return false;
      return `${attribute.isSpot ? '[x, z]' : '[low, high]'}, each from ${attribute.limits.join(' to ')}`;
    }
    case 'flag':
      return typeof value !== 'boolean' && 'true or false';
    case 'text':
      return typeof value !== 'string' && 'text';
    case 'choice':
      return !attribute.options.includes(value as string) && `one of ${attribute.options.map(quote).join(', ')}`;
    case 'colour': {
      const numbers = items && within(items.length, [3, 4]) && items.every((part) => within(part, [0, 1]));
      const fits = numbers || value instanceof Color || (typeof value === 'string' && /^#[\da-f]{6}$/i.test(value));
      return !fits && 'a Color, "#rrggbb" or [r, g, b] from 0 to 1';
    }
    case 'group':
      return (typeof value !== 'object' || items !== undefined) && 'an object';
    case 'list':
      return !(items && items.length <= attribute.maxLength) && `a list of at most ${attribute.maxLength}`;
  }
}

function read(attribute: Attribute, value: unknown, path: string): unknown {
  if (value === undefined || value === null) return undefined;
  const instead = wanted(attribute, value);
  if (instead) throw new Error(`${path} must be ${instead}, not ${JSON.stringify(value)}.`);
  if (attribute.kind === 'group') return checkAttributes(attribute.fields, value as Given, path);
  if (attribute.kind !== 'list') return value instanceof Color ? [value.r, value.g, value.b] : value;
  return (value as unknown[]).map((item, index) => read(attribute.item, item, `${path}[${index}]`));
}

/** Throws for a value from an app's code that a scene file would be refused for. Returns the values as plain data. */
export function checkAttributes(declared: Attributes, given: Given, path: string): Given {
  const plain: Given = {};
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(declared, name))
      throw new Error(`${path} has no attribute ${quote(name)}. ${suggest(name, Object.keys(declared))}`);
    plain[name] = read(declared[name], value, `${path}.${name}`);
  }
  for (const check of checksOf(declared)) {
    const objection = check(settingsFrom(declared, plain));
    if (!objection) continue;
    const message = `${path}.${objection.path}: ${objection.cause}`;
    if (objection.severity !== 'warning') throw new Error(message);
    console.warn(message);
  }
  return plain;
}
