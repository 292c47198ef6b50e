// Rules for what ESM scripts declare, and that are checked once the whole scene is known.
import { quote, suggest } from '../core/nearest-name';
import type { Path, Refuse } from './merge';
import { type Data, type Rule, ruleFor, type ScriptDeclaration } from './rules';
import type { Scene } from './scene-format';

export interface Marks {
  /** It is an entity's id, or else empty. */
  entity?: true;
  /** The values that it may have, by their labels. */
  labelled?: Readonly<Record<string, unknown>>;
}

export function entityReference(description: string): Rule & Marks {
  return { kind: 'anything', entity: true, description };
}

export function oneOf(labelled: Data, description: string): Rule & Marks {
  return { kind: 'anything', labelled, description };
}

function faultOf({ entity, labelled }: Marks, value: unknown, label: string, { entities }: Scene): string | undefined {
  if (labelled && !Object.values(labelled).includes(value)) {
    const options = Object.entries(labelled).map(([name, option]) => `${JSON.stringify(option)} (${name})`);
    return `${label} cannot be ${JSON.stringify(value)}. It is one of ${options.join(', ')}.`;
  }
  if (!entity || value === '') return undefined;
  if (typeof value !== 'string') return `${label} must be the id of an entity, in double quotes.`;
  if (Object.hasOwn(entities, value)) return undefined;
  const named = Object.values(entities).find(({ name }) => name === value);
  const advice = named
    ? `Give its id, ${quote(named.resource_id)}, not its name.`
    : suggest(value, Object.keys(entities));
  return `There is no entity ${quote(value)}. ${advice}`;
}

/** Refuses each value in the attributes of a user's script that its rule's marks do not allow. */
export function checkMarked(scene: Scene, own: readonly ScriptDeclaration[], refuse: Refuse): void {
  const visit = (rule: (Rule & Marks) | undefined, value: unknown, path: Path, label: string): void => {
    if (!rule || value === null || value === undefined) return;
    const fault = faultOf(rule, value, label, scene);
    if (fault) refuse(path, fault);
    else if (rule.kind === 'list') {
      for (const [index, item] of (value as unknown[]).entries())
        visit(rule.item, item, [...path, index], `An item of ${label}`);
    } else if (rule.kind === 'record') {
      for (const [name, field] of Object.entries(value))
        visit(ruleFor(rule, name), field, [...path, name], quote(name));
    }
  };
  for (const [id, { components }] of Object.entries(scene.entities)) {
    for (const { sceneName, declared } of own) {
      const path = ['entities', id, 'components', 'script', 'scripts', sceneName, 'attributes'];
      for (const [name, value] of Object.entries(components.script?.scripts[sceneName]?.attributes ?? {}))
        visit(declared[name], value, [...path, name], quote(name));
    }
  }
}
