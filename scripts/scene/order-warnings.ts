import { quote, suggest } from '../core/nearest-name';
import { enabledEntities } from './cross-checks';
import type { Path, Refuse } from './merge';
import type { Precedence } from './precedence';
import type { KnownScripts } from './rules';
import type { Scene } from './scene-format';

interface Turn {
  id: string;
  name: string;
  place: number;
}

/** By a script's name, where each copy that is switched on runs. */
function turnsIn(scene: Scene): Map<string, Turn[]> {
  const enabled = new Set(enabledEntities(scene));
  const turns = new Map<string, Turn[]>();
  let place = 0;
  const visit = (id: string): void => {
    const entity = scene.entities[id];
    if (!enabled.has(entity)) return;
    const { script } = entity.components;
    for (const name of script?.enabled ? script.order : []) {
      if (!turns.has(name)) turns.set(name, []);
      if (script?.scripts[name].enabled) turns.get(name)?.push({ id, name, place: place++ });
    }
    entity.children.forEach(visit);
  };
  for (const [id, { parent }] of Object.entries(scene.entities)) if (parent === null) visit(id);
  return new Map([...turns].filter(([, copies]) => copies.length > 0));
}

const scriptPath = ({ id, name }: Turn): Path => ['entities', id, 'components', 'script', 'scripts', name];

/** The part of the scene that puts `early` before `late`, and what to do about it. */
function remedyFor({ entities }: Scene, early: Turn, late: Turn): [Path, string] {
  if (early.id === late.id) {
    return [
      ['entities', early.id, 'components', 'script', 'order'],
      'Put them that way round in "order", or leave both out of it.',
    ];
  }
  const lineOf = (id: string | null): string[] => (id === null ? [] : [...lineOf(entities[id].parent), id]);
  const [one, other] = [lineOf(early.id), lineOf(late.id)];
  const fork = one.findIndex((id, depth) => id !== other[depth]);
  const advice =
    fork < 0
      ? `An entity runs before those under it: move ${quote(early.name)} to ${quote(late.id)} or to an entity after it.`
      : `List ${quote(other[fork])} before ${quote(one[fork])} in the "children" of ${quote(one[fork - 1])}, or move the script.`;
  return [scriptPath(early), advice];
}

/** Tells of each script that still runs too soon, and of what a user's script declares in vain. */
export function warnOfOrder(scene: Scene, scripts: KnownScripts, precedence: Precedence, refuse: Refuse): void {
  const turns = turnsIn(scene);
  for (const [name, copies] of turns) {
    // With many copies of both, as in a row of like entities, it is enough that they take turns.
    const pairs = [...(precedence.before.get(name) ?? [])].flatMap((needed) =>
      [0, -1].map((end) => [copies.at(end), turns.get(needed)?.at(end)] as [Turn, Turn | undefined]),
    );
    const wrong = pairs.filter((pair): pair is [Turn, Turn] => pair[1] !== undefined && pair[0].place < pair[1].place);
    if (wrong.length === 0) continue;
    const [early, late] = wrong.reduce((last, pair) => (pair[1].place > last[1].place ? pair : last));
    const [path, advice] = remedyFor(scene, early, late);
    refuse(path, `${quote(name)} must run after ${quote(late.name)}, but runs before it. ${advice}`, 'warning');
  }
  const warn = (script: string, cause: string): void => {
    const [turn] = turns.get(script) ?? [];
    if (turn) refuse(scriptPath(turn), `The script ${quote(script)} ${cause}`, 'warning');
  };
  for (const { script, first, second } of precedence.impossible) {
    warn(
      script,
      `asks for ${quote(first)} to run before ${quote(second)}, which contradicts the order that is already declared.`,
    );
  }
  const known = [...scripts.shipped, ...scripts.own].map(({ sceneName }) => sceneName);
  for (const { sceneName, runsAfter = [], runsBefore = [] } of scripts.own) {
    for (const other of [...runsAfter, ...runsBefore].filter((name) => !known.includes(name))) {
      warn(
        sceneName,
        `declares its order against ${quote(other)}, but there is no such script. ${suggest(other, known)}`,
      );
    }
  }
}
