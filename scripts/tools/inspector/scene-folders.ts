import type { FolderApi } from 'tweakpane';
import type { Path } from '../../scene/merge';
import { fieldsOf, type Rule } from '../../scene/rules';
import { ruleAt } from '../../scene/scene-paths';
import { attributesPath, scriptPath, scriptsOf, subtree } from '../live/entity-plan';
import { knownFormat } from '../live/scene-files';
import type { Workbench } from '../live/workbench';
import { editsPath, type Selection } from '../placing/operations';
import { addLazyFolder } from './blades';
import { cellsOf, pieceOf } from './cell';
import { addControl, addFields } from './controls';
import { fillPlantShelf } from './plant-shelf';

/** Left to the file: they name things, or join them up. */
const STRUCTURE = ['name', 'parent', 'children', 'tags', 'components'];

interface Folders {
  addScene(pane: FolderApi): void;
  /** The controls of one entity or edit, laid open. */
  addSelection(pane: FolderApi, selection: Selection): void;
}

/** The inspector's folders for a scene, all made from the declarations. `onChange` follows each change. */
export function sceneFolders(workbench: Workbench, onChange: () => void): Folders {
  const { scene } = workbench.draft;
  const format = knownFormat();
  const cellAt = cellsOf(workbench.play.app, workbench.draft, onChange);
  const addAt = (folder: FolderApi, path: Path, label = String(path.at(-1))): void => {
    const rule = ruleAt(format, path);
    if (rule) addControl(folder, label, rule, cellAt(path));
  };

  const fillScript = (folder: FolderApi, path: Path): void => {
    addAt(folder, [...path, 'enabled']);
    addFields(folder, ruleAt(format, [...path, 'attributes']) as Rule, cellAt([...path, 'attributes']));
  };
  const fillEntity = (folder: FolderApi, id: string): void => {
    const { components, children } = scene.entities[id];
    for (const name of scriptsOf(scene.entities[id]).keys()) {
      addLazyFolder(folder, name, `The ${name} script.`, (inner) => fillScript(inner, scriptPath(id, name)));
    }
    for (const type of Object.keys(components))
      if (type !== 'script') addAt(folder, ['entities', id, 'components', type]);
    const own = Object.keys(fieldsOf(ruleAt(format, ['entities', id]) as Rule) ?? {}).filter(
      (key) => !STRUCTURE.includes(key),
    );
    addLazyFolder(folder, 'entity', 'Where it stands, and whether it is on.', (inner) => {
      for (const key of own) addAt(inner, ['entities', id, key]);
    });
    for (const child of children) addEntity(folder, child);
  };
  const addEntity = (parent: FolderApi, id: string): void => {
    addLazyFolder(parent, scene.entities[id].name, `The entity "${id}".`, (folder) => fillEntity(folder, id));
  };

  const addSelection = (pane: FolderApi, selection: Selection): void => {
    if ('edit' in selection) {
      const path = editsPath(scene) as Path;
      addFields(pane, ruleAt(format, [...path, selection.edit]) as Rule, pieceOf(cellAt(path), selection.edit));
      return;
    }
    fillEntity(pane, selection.id);
    (pane.children[0] as FolderApi).expanded = true;
  };
  const addScene = (pane: FolderApi): void => {
    const [land, flora] = ['chunkStreamer', 'vegetation'].map((script) => attributesPath(scene, script));
    if (land) addAt(pane, [...land, 'debugView'], 'Debug view');
    if (flora) {
      addLazyFolder(pane, 'Plant library', 'Every plant that grows here.', (folder) =>
        fillPlantShelf(folder, cellAt([...flora, 'plants']), workbench.play.stage),
      );
    }
    const [root] = subtree(scene);
    if (Object.keys(scene.entities[root].components).length > 0) addEntity(pane, root);
    else for (const id of scene.entities[root].children) addEntity(pane, id);
  };
  return { addScene, addSelection };
}
