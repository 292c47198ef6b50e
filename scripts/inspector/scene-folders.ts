import type { FolderApi } from 'tweakpane';
import { KNOWN_SCRIPTS } from '../app/known-scripts';
import { scriptsOf, subtree } from '../live/entity-plan';
import type { Workbench } from '../live/workbench';
import type { Path } from '../scene/merge';
import { fieldsOf, type Rule, ruleFor } from '../scene/rules';
import { sceneFormat } from '../scene/scene-format';
import { addControl, addFields, addLazyFolder, type Cell } from './controls';
import { fillPlantShelf } from './plant-shelf';

/** Left to the file: they name things, or join them up. */
const STRUCTURE = ['name', 'parent', 'children', 'tags', 'components'];

const scriptPath = (id: string, name: string): Path => ['entities', id, 'components', 'script', 'scripts', name];

/** The inspector's folders for a scene, all made from the declarations. `onChange` follows each change. */
export function addSceneFolders(pane: FolderApi, workbench: Workbench, onChange: () => void): void {
  const { saved } = workbench;
  const format: Rule = sceneFormat([...KNOWN_SCRIPTS.shipped, ...KNOWN_SCRIPTS.own]);
  const ruleAt = (path: Path): Rule | undefined =>
    path.reduce<Rule | undefined>(
      (rule, name) => (rule?.kind === 'map' ? rule.entry : rule && ruleFor(rule, String(name))),
      format,
    );
  const cellAt = (path: Path): Cell => ({
    get: () => workbench.valueAt(path) ?? engineDefault(path),
    set(value) {
      void workbench.change({ path, value });
      onChange();
    },
    part: (name) => cellAt([...path, name]),
  });
  /** An attribute that was declared the engine's way keeps its default there. */
  const engineDefault = (path: Path): unknown => {
    const own = path.length === 8 && KNOWN_SCRIPTS.own.find(({ sceneName }) => sceneName === path[5]);
    return own ? (own.type.attributes.get(String(path[7])) as { default?: unknown } | null)?.default : undefined;
  };
  const addAt = (folder: FolderApi, path: Path, label = String(path.at(-1))): void => {
    const rule = ruleAt(path);
    if (rule) addControl(folder, label, rule, cellAt(path));
  };
  const attributesOf = (script: string): Path | undefined => {
    const id = subtree(saved).find((one) => scriptsOf(saved.entities[one]).has(script));
    return id === undefined ? undefined : [...scriptPath(id, script), 'attributes'];
  };

  const fillScript = (folder: FolderApi, path: Path): void => {
    addAt(folder, [...path, 'enabled']);
    addFields(folder, ruleAt([...path, 'attributes']) as Rule, cellAt([...path, 'attributes']));
  };
  const fillEntity = (folder: FolderApi, id: string): void => {
    const { components, children } = saved.entities[id];
    for (const name of scriptsOf(saved.entities[id]).keys()) {
      addLazyFolder(folder, name, `The ${name} script.`, (inner) => fillScript(inner, scriptPath(id, name)));
    }
    for (const type of Object.keys(components))
      if (type !== 'script') addAt(folder, ['entities', id, 'components', type]);
    const own = Object.keys(fieldsOf(ruleAt(['entities', id]) as Rule) ?? {}).filter((key) => !STRUCTURE.includes(key));
    addLazyFolder(folder, 'entity', 'Where it stands, and whether it is on.', (inner) => {
      for (const key of own) addAt(inner, ['entities', id, key]);
    });
    for (const child of children) addEntity(folder, child);
  };
  const addEntity = (parent: FolderApi, id: string): void => {
    addLazyFolder(parent, saved.entities[id].name, `The entity "${id}".`, (folder) => fillEntity(folder, id));
  };

  const [land, flora] = [attributesOf('chunkStreamer'), attributesOf('vegetation')];
  if (land) addAt(pane, [...land, 'debugView'], 'Debug view');
  if (flora) {
    addLazyFolder(pane, 'Plant library', 'Every plant that grows here.', (folder) =>
      fillPlantShelf(folder, cellAt([...flora, 'plants']), workbench.play.stage),
    );
  }
  const [root] = subtree(saved);
  if (Object.keys(saved.entities[root].components).length > 0) addEntity(pane, root);
  else for (const id of saved.entities[root].children) addEntity(pane, id);
}
