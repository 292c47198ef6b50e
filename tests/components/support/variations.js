import { withDefaults } from '../../../scripts/scene/attributes';

function otherNumbers(value, [low, high], whole) {
  const tried = [value * 1.7 || 1, value * 0.4, low, high].map((one) => Math.min(high, Math.max(low, one)));
  return tried.map((one) => (whole ? Math.round(one) : one));
}

/** Texts that must name something that exists. */
const OTHER_NAMES = { 'plants[].asset': 'lupin', 'edits[].groundType': 'reed' };

function otherValues(attribute, name, value) {
  if (attribute.kind === 'number') return otherNumbers(value, attribute.limits, attribute.whole);
  if (attribute.kind === 'flag') return [!value];
  if (attribute.kind === 'choice') return attribute.options;
  if (attribute.kind === 'colour') return ['#c83214'];
  return [OTHER_NAMES[name] ?? (value ? `${value}s` : '2026-06-21')];
}

/** Each single value within an attribute, by its name, with other values of the whole that differ in only that. */
function leavesOf(attribute, name, value) {
  if (attribute.kind === 'group') {
    return Object.entries(attribute.fields).flatMap(([field, inner]) =>
      leavesOf(inner, name ? `${name}.${field}` : field, value[field]).map(([leaf, others]) => [
        leaf,
        others.map((other) => ({ ...value, [field]: other })),
      ]),
    );
  }
  if (attribute.kind === 'list') {
    if (value.length === 0)
      throw new Error(`Give the list "${name}" some items in SAMPLES, so that they can be varied.`);
    // Every item is changed at once, since what matters for one may mean nothing for the next.
    const items = value.map((item) => leavesOf(attribute.item, `${name}[]`, item));
    return items[0].map(([leaf, others], index) => [
      leaf,
      others.map((_, turn) => items.map((leaves, at) => leaves[index][1][turn] ?? value[at])),
    ]);
  }
  if (attribute.kind === 'span') {
    const [low, high] = value;
    return [
      [`${name}[0]`, otherNumbers(low, [attribute.limits[0], high]).map((other) => [other, high])],
      [`${name}[1]`, otherNumbers(high, [low, attribute.limits[1]]).map((other) => [low, other])],
    ];
  }
  return [[name, [...new Set(otherValues(attribute, name, value))].filter((other) => other !== value)]];
}

/** For each value that a script declares, sets of attributes that differ from `sample` in that value alone. */
export function variationsOf(declared, sample) {
  return leavesOf({ kind: 'group', fields: declared }, '', withDefaults(declared, sample));
}
