import type { Assets } from '../../core/assets';
import { add, type Vector } from '../../core/math/vector';
import { quote } from '../../core/nearest-name';
import { filePath } from '../../scene/named-files';
import type { Data, KnownScripts } from '../../scene/rules';
import type { Scene, SceneEntity } from '../../scene/scene-format';

/** As the page batches still things. */
export const CELL_METRES = 256;
const VERTEX_BYTES = 48;
export const SHAPE_TRIANGLES: Record<string, number> = {
  box: 12,
  capsule: 800,
  cone: 34,
  cylinder: 76,
  plane: 2,
  sphere: 480,
  torus: 1200,
};

/** One entity that is drawn. */
export interface Thing {
  id: string;
  component: 'render' | 'anim';
  kind: string;
  cell: [number, number];
  /** Still things in a cell share a draw for each of these. */
  batches: string[];
  singleDraws: number;
  triangles: number;
  meshBytes: number;
  pictures: { name: string; texels: number };
  castsShadows: boolean;
}

/** From an entity's own space to its parent's. The engine turns about X, then Y, then Z. */
function toParent(place: Vector, { position, rotation, scale }: SceneEntity): Vector {
  const moved = place.map((metres, axis) => metres * scale[axis]) as [number, number, number];
  for (const [axis, degrees] of rotation.entries()) {
    const [a, b, angle] = [(axis + 1) % 3, (axis + 2) % 3, (degrees * Math.PI) / 180];
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    [moved[a], moved[b]] = [moved[a] * cos - moved[b] * sin, moved[a] * sin + moved[b] * cos];
  }
  return add(moved, position);
}

type Drawing = Omit<Thing, 'id' | 'component' | 'cell' | 'castsShadows'>;

function rendered({ model: name, type }: Data, moves: boolean, assets: Assets): Drawing {
  const model = assets.models.get(name as string);
  const pictures = { name: model?.materials?.name ?? '', texels: model?.facts.texels ?? 0 };
  const parts = model?.parts ?? [];
  const materials = model
    ? parts.map(({ material, oneSided }) => (material ? `${pictures.name} ${material.index}` : `${Boolean(oneSided)}`))
    : ['false'];
  const triangles = model
    ? parts.reduce((sum, { indices }) => sum + indices.length / 3, 0)
    : (SHAPE_TRIANGLES[type as string] ?? 0);
  const vertices = model ? parts.reduce((sum, { positions }) => sum + positions.length / 3, 0) : triangles;
  return {
    kind: `${model ? 'the model' : 'the shape'} ${quote(String(name || type))}`,
    batches: moves ? [] : materials,
    singleDraws: moves ? materials.length : 0,
    triangles,
    meshBytes: vertices * VERTEX_BYTES,
    pictures,
  };
}

function animated({ model }: Data, assets: Assets): Drawing {
  const name = filePath(model as string);
  const { texels = 0, draws = 0, triangles = 0 } = assets.files.get(name)?.facts ?? {};
  return {
    kind: `the model ${quote(name)}`,
    batches: [],
    singleDraws: draws,
    triangles,
    meshBytes: 0,
    pictures: { name, texels },
  };
}

export function thingsOf({ entities }: Scene, assets: Assets, scripts: KnownScripts): Thing[] {
  const still = new Set(scripts.shipped.flatMap((script) => ('movesNothing' in script ? [script.sceneName] : [])));
  const lineOf = (entity: SceneEntity): SceneEntity[] => [
    entity,
    ...(entity.parent ? lineOf(entities[entity.parent]) : []),
  ];
  const mayMove = ({ parent, components }: SceneEntity): boolean =>
    parent !== null && Object.keys(components.script?.scripts ?? {}).some((name) => !still.has(name));

  return Object.entries(entities).flatMap(([id, entity]) =>
    (['render', 'anim'] as const).flatMap((component): Thing[] => {
      const data = (entity.components as Record<string, Data | undefined>)[component];
      if (!data || data.enabled === false || !(data.model || data.type)) return [];
      const line = lineOf(entity);
      if (line.some(({ enabled }) => !enabled)) return [];
      const [x, , z] = line.reduce<Vector>(toParent, [0, 0, 0]).map((metres) => Math.round(metres / CELL_METRES));
      const drawing = component === 'anim' ? animated(data, assets) : rendered(data, line.some(mayMove), assets);
      return [{ id, component, cell: [x, z], castsShadows: data.castShadows !== false, ...drawing }];
    }),
  );
}
