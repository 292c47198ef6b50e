// The engine runs scripts depth-first through the entities, and by `order` within one. A scene that extends another
// can only add at the end, so both are arranged here to suit the scripts' `runsAfter` and `runsBefore`.
import type { Links } from './hierarchy';
import type { Precedence } from './precedence';
import type { Scene } from './scene-format';

type Entities = Scene['entities'];

/** A topological sort that moves only what it must: each item is brought forward to just before the first that needs it. */
function sortedBy<Item>(items: readonly Item[], precedes: (first: Item, second: Item) => boolean): Item[] {
  const sorted: Item[] = [];
  const seen = new Set<Item>();
  const place = (item: Item): void => {
    if (seen.has(item)) return;
    seen.add(item);
    for (const other of items) if (!seen.has(other) && precedes(other, item)) place(other);
    sorted.push(item);
  };
  items.forEach(place);
  return sorted;
}

/** Those in `order` come first. Of the rest, the ones that declare an order swap places, and the others stay. */
function orderScripts(order: readonly string[], written: readonly string[], { before }: Precedence): string[] {
  const first = [...new Set(order)].filter((name) => written.includes(name));
  const rest = written.filter((name) => !order.includes(name));
  const bound = rest.filter((name) => before.has(name));
  const inTurn = sortedBy(bound, (one, other) => Boolean(before.get(other)?.has(one)));
  return [...first, ...rest.map((name) => (before.has(name) ? (inTurn.shift() as string) : name))];
}

/** `under` gives the scripts in and under an entity. Entities with the same ones move together, as there may be thousands. */
function orderSiblings(ids: readonly string[], under: (id: string) => string[], { before }: Precedence): string[] {
  const kindOf = (id: string): string => JSON.stringify(under(id));
  const kinds = new Map<string, { names: string[]; ids: string[] }>();
  for (const id of ids) {
    if (!kinds.has(kindOf(id))) kinds.set(kindOf(id), { names: under(id), ids: [] });
    kinds.get(kindOf(id))?.ids.push(id);
  }
  const precedes = (one: string[], other: string[]): boolean =>
    other.some(
      (late) => !one.includes(late) && one.some((early) => before.get(late)?.has(early) && !other.includes(early)),
    );
  const ordered = new Set<string>();
  const settled = new Set<string>();
  const place = (id: string): void => {
    const kind = kindOf(id);
    if (!settled.has(kind)) {
      settled.add(kind);
      for (const other of kinds.values()) if (precedes(other.names, under(id))) other.ids.forEach(place);
    }
    ordered.add(id);
  };
  ids.forEach(place);
  return [...ordered];
}

/** Completes each entity's `order` and arranges its `children`. What a file has `written` in either stands. */
export function putInOrder(entities: Entities, written: Record<string, Links>, precedence: Precedence): void {
  const scriptsUnder = new Map<string, string[]>();
  const under = (id: string): string[] => scriptsUnder.get(id) ?? [];
  const arrange = (id: string): void => {
    const entity = entities[id];
    const { script } = entity.components;
    if (script) script.order = orderScripts(script.order, Object.keys(script.scripts), precedence);
    entity.children = entity.children.filter((child) => Object.hasOwn(entities, child));
    entity.children.forEach(arrange);
    const listed = new Set(Object.hasOwn(written, id) ? written[id].children : []);
    const free = entity.children.filter((child) => !listed.has(child));
    entity.children = [
      ...entity.children.filter((child) => listed.has(child)),
      ...orderSiblings(free, under, precedence),
    ];
    const names = new Set([...(script?.order ?? []), ...entity.children.flatMap(under)]);
    scriptsUnder.set(id, [...names].filter((name) => precedence.before.has(name)).sort());
  };
  for (const [id, { parent }] of Object.entries(entities)) if (parent === null) arrange(id);
}
