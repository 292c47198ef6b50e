// Says when a value in a scene cannot act, and why.
//
//   const whyIdle = idlenessIn(scene);
//   whyIdle(['entities', 'land', 'components', 'script', 'scripts', 'chunkStreamer', 'attributes', 'edits', 2, 'height']);
//
// `scene` is complete, as `readScene` gives it; call `idlenessIn` again for each new one. The path leads from the top of
// the scene to a value, a group or a list, and an item of a list goes by its index or its `name`. The answer is
// `undefined` if it can act, and otherwise a sentence: 'It needs a "kind" of "level" or "raise".' All that is inside an
// idle group is idle too. The conditions themselves are in conditions/.
import type { Condition, Setting } from './conditions/condition';
import { SCRIPT_CONDITIONS } from './conditions/scripts';
import { enabledEntities } from './cross-checks';
import type { Path } from './merge';
import type { Data } from './rules';
import type { Scene } from './scene-format';

/** The attributes of each script that runs, by its name. */
function castOf(scene: Scene): Map<string, Data> {
  const scripts = enabledEntities(scene).flatMap(({ components: { script } }) =>
    script?.enabled ? Object.entries(script.scripts) : [],
  );
  return new Map(scripts.filter(([, { enabled }]) => enabled).map(([name, { attributes }]) => [name, attributes]));
}

/** Follows `path` into `own`. Gives its name as the reference writes it, "plants[].wind", and the item that it is in. */
function follow(own: Data, path: Path): { name: string; item: Data } {
  let [name, item, value] = ['', own, own as unknown];
  for (const step of path) {
    if (Array.isArray(value)) {
      value = value.find((one) => one?.name === step) ?? value[Number(step)];
      item = value as Data;
      name += '[]';
    } else {
      value = (value as Data | undefined)?.[step];
      name += name ? `.${step}` : step;
    }
  }
  return { name, item };
}

const covers = ({ names }: Condition, name: string): boolean =>
  names.some((one) => one === '*' || name === one || name.startsWith(`${one}.`) || name.startsWith(`${one}[`));

export function idlenessIn(scene: Scene): (path: Path) => string | undefined {
  const cast = castOf(scene);
  return (path) => {
    const entity = path[0] === 'entities' ? scene.entities[path[1]] : undefined;
    const script = String(path[5]);
    const own = path[6] === 'attributes' ? entity?.components.script?.scripts[script]?.attributes : undefined;
    if (!own || path.length < 8 || !Object.hasOwn(SCRIPT_CONDITIONS, script)) return undefined;
    const { name, item } = follow(own, path.slice(7));
    if (!item) return undefined;
    const setting: Setting = { own, item, cast };
    const unmet = SCRIPT_CONDITIONS[script].find((one) => covers(one, name) && !one.holds(setting));
    return unmet && `It needs ${unmet.need}.`;
  };
}
