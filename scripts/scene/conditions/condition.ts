import type { Data } from '../rules';

/** What a condition may look at. */
export interface Setting<Own = Data, Item = Data> {
  /** The attributes of the script, or the properties of the component. */
  own: Own;
  /** For a field of an item in a list, that item. */
  item: Item;
  /** The attributes of each script that runs in the scene. */
  cast: ReadonlyMap<string, Data>;
}

/** The attributes in `names`, and all inside them, can act only where this `holds`. */
export interface Condition {
  /** As docs/attributes.md writes them. "*" is all of them. */
  names: readonly string[];
  /** Follows "It needs". */
  need: string;
  holds(setting: Setting): boolean;
}

/** Gives a maker of conditions on the attributes under `prefix`, whose names it takes with spaces between them. */
export function conditionsOn<Own, Item = never>(prefix = '') {
  return (names: string, need: string, holds: (setting: Setting<Own, Item>) => boolean): Condition => ({
    names: names.split(' ').map((name) => prefix + name),
    need,
    holds: holds as Condition['holds'],
  });
}
