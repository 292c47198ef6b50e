// Says when a value in a scene cannot act, and why.
//
//   const whyIdle = idlenessIn(scene, scripts);
//   whyIdle(['entities', 'land', 'components', 'script', 'scripts', 'chunkStreamer', 'attributes', 'edits', 2, 'height']);
//
// `scene` is complete, as `readScene` gives it; call `idlenessIn` again for each new one. The path leads from the top of
// the scene to a value, a group or a list, and an item of a list goes by its index or its `name`. The answer is
// `undefined` if it can act, and otherwise a sentence: 'It needs a "kind" of "level" or "raise".' All that is inside an
// idle group is idle too. What a player or a link can switch on is not idle. Each script declares its `conditions`.
import type { Cast, Condition } from '../core/conditions';
import { COMPONENT_CONDITIONS, ENTITY_CONDITIONS } from './component-conditions';
import { enabledEntities } from './cross-checks';
import type { Path } from './merge';
import type { Data, KnownScripts, ScriptDeclaration } from './rules';
import type { Scene } from './scene-format';

type Declarations = ReadonlyMap<string, ScriptDeclaration>;

function castOf(scene: Scene, { shipped }: KnownScripts, declarations: Declarations): Cast {
  const scripts = enabledEntities(scene).flatMap(({ components: { script } }) =>
    script?.enabled ? Object.entries(script.scripts) : [],
  );
  const running = new Map(scripts.filter(([, { enabled }]) => enabled));
  const cast: Cast = {
    of: (name) => running.get(name)?.attributes as never,
    has: (thing) =>
      [...running].some(([name, { attributes }]) =>
        declarations.get(name)?.provides?.[thing]?.(attributes as never, cast),
      ),
    hasOwn: [...running.keys()].some((name) => !shipped.some(({ sceneName }) => sceneName === name)),
  };
  return cast;
}

/** Follows `path` into `own`. Gives its name as the reference writes it, "plants[].wind", and the item that it is in. */
function follow(own: Data, path: Path): { name: string; item: Data; value: unknown } {
  let [name, item, value] = ['', own, own as unknown];
  for (const step of path) {
    if (Array.isArray(value)) {
      value = typeof step === 'number' ? value[step] : (value.find((one) => one?.name === step) ?? value[Number(step)]);
      if (item === own) item = value as Data;
      name += '[]';
    } else {
      value = (value as Data | undefined)?.[step];
      name += name ? `.${step}` : step;
    }
  }
  return { name, item, value };
}

const covers = ({ names }: Condition, name: string): boolean =>
  names.some((one) => one === '*' || name === one || name.startsWith(`${one}.`) || name.startsWith(`${one}[`));

/** The entity, component or script that `path` leads into, its conditions, and the rest of the path. */
function ownerOf(
  { entities }: Scene,
  path: Path,
  declarations: Declarations,
): { own?: object; conditions: readonly Condition[]; rest: Path } {
  const [, id, key, component, , script] = path.map(String);
  const entity = path[0] === 'entities' ? entities[id] : undefined;
  if (key !== 'components') return { own: entity, conditions: ENTITY_CONDITIONS, rest: path.slice(2) };
  if (component !== 'script') {
    const own = (entity?.components as Record<string, Data> | undefined)?.[component];
    return { own, conditions: COMPONENT_CONDITIONS[component] ?? [], rest: path.slice(4) };
  }
  const own = entity?.components.script?.scripts[script]?.attributes;
  return { own, conditions: declarations.get(script)?.conditions ?? [], rest: path.slice(7) };
}

/** Like `idlenessIn`, but gives every condition that is not met, and those on the value itself too. */
export function unmetIn(scene: Scene, scripts: KnownScripts): (path: Path) => Condition[] {
  const declarations = new Map([...scripts.shipped, ...scripts.own].map((script) => [script.sceneName, script]));
  const cast = castOf(scene, scripts, declarations);
  // A list may have thousands of items with the same fields.
  const covering = new Map<string, Condition[]>();
  return (path) => {
    const { own, conditions, rest } = ownerOf(scene, path, declarations) as ReturnType<typeof ownerOf> & { own?: Data };
    if (!own || rest.length === 0) return [];
    const { name, item, value } = follow(own, rest);
    if (item === undefined) return [];
    const parent = scene.entities[own.parent as string] as unknown as Data;
    const setting = { own, item: conditions === ENTITY_CONDITIONS ? parent : item, value, cast };
    const key = `${path[3]} ${path[5]} ${name}`;
    if (!covering.has(key))
      covering.set(
        key,
        conditions.filter((one) => covers(one, name)),
      );
    return covering.get(key)?.filter((one) => !one.holds(setting)) ?? [];
  };
}

export function idlenessIn(scene: Scene, scripts: KnownScripts): (path: Path) => string | undefined {
  const unmetAt = unmetIn(scene, scripts);
  return (path) => {
    const unmet = unmetAt(path).find(({ onValue }) => !onValue);
    return unmet && `It needs ${unmet.need}.`;
  };
}
