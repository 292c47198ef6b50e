import { withDefaults } from '../../../scripts/core/attributes';

function otherNumbers(value, [low, high], whole) {
  const tried = [value * 1.7 || 1, value * 0.4, low, high].map((one) => Math.min(high, Math.max(low, one)));
  return tried.map((one) => (whole ? Math.round(one) : one));
}

/** Texts that must name something that exists. */
const OTHER_NAMES = { 'plants[].asset': 'lupin', 'edits[].groundType': 'reed', 'heightmap.file': '' };

function otherValues(attribute, name, value) {
  if (attribute.kind === 'number') return otherNumbers(value, attribute.limits, attribute.whole);
  if (attribute.kind === 'flag') return [!value];
  if (attribute.kind === 'choice') return attribute.options;
  if (attribute.kind === 'colour') return ['#c83214'];
  return [OTHER_NAMES[name] ?? (value ? `${value}s` : '2026-06-21')];
}

function leavesIn(attribute, name, path, value) {
  if (attribute.kind === 'group') {
    return Object.entries(attribute.fields).flatMap(([field, inner]) =>
      leavesIn(inner, name ? `${name}.${field}` : field, [...path, field], value[field]),
    );
  }
  if (attribute.kind === 'list') {
    return value.flatMap((item, index) => leavesIn(attribute.item, `${name}[]`, [...path, index], item));
  }
  if (attribute.kind === 'span') {
    const [low, high] = value;
    return [
      { name: `${name}[0]`, path: [...path, 0], others: otherNumbers(low, [attribute.limits[0], high]) },
      { name: `${name}[1]`, path: [...path, 1], others: otherNumbers(high, [low, attribute.limits[1]]) },
    ];
  }
  return [{ name, path, others: [...new Set(otherValues(attribute, name, value))].filter((other) => other !== value) }];
}

/** Each single value in `sample`: its name in the reference, the path to it, and other values that it could have. */
export function leavesOf(declared, sample) {
  return leavesIn({ kind: 'group', fields: declared }, '', [], withDefaults(declared, sample));
}

/** Every value that a script declares, whether or not a sample has any items in the lists that hold it. */
export function namesOf(attribute, name = '') {
  if (attribute.kind === 'list') return namesOf(attribute.item, `${name}[]`);
  if (attribute.kind === 'span') return [`${name}[0]`, `${name}[1]`];
  if (attribute.kind !== 'group') return [name];
  return Object.entries(attribute.fields).flatMap(([field, inner]) =>
    namesOf(inner, name ? `${name}.${field}` : field),
  );
}

export function withValue(declared, sample, path, value) {
  const changed = structuredClone(withDefaults(declared, sample));
  path.slice(0, -1).reduce((inner, step) => inner[step], changed)[path.at(-1)] = value;
  return changed;
}
