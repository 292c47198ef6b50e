import { choice, flag, list, text, whole } from '../core/attributes';
import { ABSENT_COMPONENTS, ENGINE_COMPONENTS } from './engine-components';
import { vector } from './engine-rules';
import { LIMITS } from './limits';
import { type Data, type RecordRule, type Rule, record, type ScriptDeclaration } from './rules';

export const SCENE_VERSION = 1;

type Triple = [number, number, number];

export interface SceneScript {
  enabled: boolean;
  attributes: Data;
}

export interface SceneEntity {
  name: string;
  resource_id: string;
  parent: string | null;
  children: string[];
  enabled: boolean;
  tags?: string[];
  position: Triple;
  rotation: Triple;
  scale: Triple;
  components: {
    camera?: Data;
    script?: { enabled: boolean; order: string[]; scripts: Record<string, SceneScript> };
  };
}

/** A scene with nothing left out, as the engine's parser takes it. */
export interface Scene {
  version: number;
  name?: string;
  entities: Record<string, SceneEntity>;
}

const withoutDefault = (rule: Rule): Rule => ({ ...rule, default: undefined });

function scriptComponent(scripts: readonly ScriptDeclaration[]): Rule {
  const names = scripts.map(({ sceneName }) => sceneName);
  const script = ({ sceneName, declared }: ScriptDeclaration): [string, Rule] => [
    sceneName,
    record('key', `The ${sceneName} script. Set it to null to remove it.`, {
      enabled: flag(true, 'Set to false to switch the script off.'),
      attributes: record('attribute', "The script's tunables.", declared, { default: {} }),
    }),
  ];
  return record('key', 'The scripts that this entity runs.', {
    enabled: flag(true, 'Set to false to switch them all off.'),
    order: list(choice(names[0], names, 'A script.'), [], 256, 'Scripts named here run first; the rest as written.'),
    scripts: record('script', 'Scripts by name.', Object.fromEntries(scripts.map(script)), { default: {} }),
  });
}

/** The rule for a whole scene file that may use these scripts. */
export function sceneFormat(scripts: readonly ScriptDeclaration[]): RecordRule {
  const id = text('', "An entity's id.");
  const entity = record(
    'entity key',
    'A thing in the scene. Set it to null to remove it, with all that is under it.',
    {
      name: withoutDefault(text('', 'A name to show. By default, the id.')),
      parent: withoutDefault(text('', 'The id of the entity that carries this one. By default, the root.')),
      children: list(id, [], LIMITS.entities, 'The order of the entities under this one. By default, as written.'),
      enabled: flag(true, 'Set to false to switch off the entity and all that is under it.'),
      tags: withoutDefault(list(text('', 'A tag.'), [], 64, 'Labels that scripts can search by.')),
      position: vector([0, 0, 0], [3, 3], [-1e7, 1e7], 'm', 'From its parent: north, up and east.'),
      onGround: withoutDefault(flag(false, 'Measures the height in "position" from the ground below it.')),
      rotation: vector([0, 0, 0], [3, 3], [-1e5, 1e5], '°', 'Euler angles about X, Y and Z.'),
      scale: vector([1, 1, 1], [3, 3], [-1e5, 1e5], '', 'Along X, Y and Z.'),
      components: record(
        'component',
        'What the entity does. Set one to null to remove it.',
        { ...ENGINE_COMPONENTS, script: scriptComponent(scripts) },
        { default: {}, unsupported: ABSENT_COMPONENTS },
      ),
    },
    { growing: true, ignored: ['resource_id', 'labels', 'template', 'template_id', 'template_ent_ids'] },
  );
  return record(
    'key',
    'An Endless Forest scene.',
    {
      version: whole(SCENE_VERSION, [1, SCENE_VERSION], 'The version of the scene format.'),
      name: withoutDefault(text('', 'The title of the page.')),
      extends: withoutDefault(text('', 'A scene to start from: "forest", or the path of a .json file from this one.')),
      entities: { kind: 'map', entry: entity, default: {}, description: 'Entities by id.' },
    },
    { growing: true, ignored: ['$schema', 'settings', 'id', 'scene', 'branch_id', 'checkpoint_id', 'project_id'] },
  );
}
