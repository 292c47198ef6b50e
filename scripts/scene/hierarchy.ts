import { quote, suggest } from '../core/nearest-name';
import { LIMITS } from './limits';
import type { Refuse } from './merge';

export interface Links {
  parent?: string | null;
  children?: string[];
}

const ROOT = 'root';

function findRoot(entities: Map<string, Links>): string {
  const marked = [...entities].filter(([, { parent }]) => parent === null);
  if (marked.length === 1) return marked[0][0];
  return ROOT;
}

/** Each entity's parent: the one it names, or else the one that lists it, or else the root. */
function findParents(
  entities: Map<string, Links>,
  root: string,
  removed: Set<string>,
  refuse: Refuse,
): Map<string, string> {
  const isKnown = (id: string): boolean => entities.has(id) || removed.has(id);
  const missing = (id: string) => (): string => `There is no entity ${quote(id)}. ${suggest(id, [...entities.keys()])}`;
  const listedBy = new Map<string, string>();
  for (const [id, { children = [] }] of entities) {
    for (const [index, child] of children.entries()) {
      if (isKnown(child)) listedBy.set(child, id);
      else refuse(['entities', id, 'children', index], missing(child));
    }
  }
  const parents = new Map<string, string>();
  for (const [id, { parent }] of entities) {
    if (id === root) {
      if (parent || listedBy.has(id))
        refuse(['entities', id, 'parent'], `${quote(id)} is the root: nothing can hold it, or there would be a cycle.`);
    } else if (typeof parent === 'string' && !isKnown(parent)) {
      refuse(['entities', id, 'parent'], missing(parent));
      parents.set(id, root);
    } else parents.set(id, parent ?? listedBy.get(id) ?? root);
  }
  return parents;
}

function refuseCycles(parents: Map<string, string>, refuse: Refuse): void {
  const visited = new Set<string>();
  for (const start of parents.keys()) {
    const trail: string[] = [];
    let id: string | undefined = start;
    for (; id !== undefined && !visited.has(id); id = parents.get(id)) {
      visited.add(id);
      trail.push(id);
    }
    if (id === undefined || !trail.includes(id)) continue;
    const cycle = [...trail.slice(trail.indexOf(id)).slice(0, 10), id];
    refuse(['entities', id, 'parent'], `These parents form a cycle: ${cycle.map(quote).join(' → ')}.`);
  }
}

/**
 * Joins the entities into one tree, and returns their links in the order that scripts run: depth first. What hung
 * from a `removed` entity is not in it.
 */
export function linkEntities(
  written: Record<string, Links>,
  removed: Set<string>,
  refuse: Refuse,
): Map<string, Required<Links>> {
  const entities = new Map(Object.entries(written));
  const root = findRoot(entities);
  if (!entities.has(root)) entities.set(root, {});
  const parents = findParents(entities, root, removed, refuse);
  refuseCycles(parents, refuse);

  const childrenOf = new Map([...entities].map(([id, { children }]) => [id, new Set(children)]));
  for (const [id, parent] of parents) childrenOf.get(parent)?.add(id);

  const tree = new Map<string, Required<Links>>();
  const visit = (id: string, depth: number): void => {
    if (depth > LIMITS.hierarchyDepth) {
      refuse(['entities', id], `Entities are nested deeper than the limit of ${LIMITS.hierarchyDepth}.`);
      return;
    }
    const children = [...(childrenOf.get(id) ?? [])].filter((child) => parents.get(child) === id);
    tree.set(id, { parent: parents.get(id) ?? null, children });
    for (const child of children) visit(child, depth + 1);
  };
  visit(root, 0);
  return tree;
}
