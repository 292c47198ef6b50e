import type { ScriptDeclaration } from '../../../scene/rules';
import type { Scene } from '../../../scene/scene-format';

export interface FileValue {
  /** What the scene says, as text, of the attributes that a choice stands in for. */
  said: string;
  keeps: unknown;
}

/** The scene's side of each of the scripts' `standIns`, by the name that the choice is saved under. */
export function fileValues(
  { entities }: Scene,
  sceneName: string,
  scripts: readonly ScriptDeclaration[],
): Map<string, FileValue> {
  const values = new Map<string, FileValue>();
  for (const { sceneName: script, standIns = [] } of scripts) {
    for (const { saveAs, attributes, perScene, keeps } of standIns) {
      const [found] = Object.values(entities).flatMap(({ components }) => components.script?.scripts[script] ?? []);
      const said = JSON.stringify(attributes.map((name) => found?.attributes[name]));
      values.set(perScene ? `${saveAs}.${sceneName}` : saveAs, { said, keeps });
    }
  }
  return values;
}
