import { type Edit, editAttribute } from '../../features/terrain/sim';
import { type Data, filled } from '../../scene/rules';
import type { Scene } from '../../scene/scene-format';
import type { Draft } from '../live/draft';
import { editsOf, editsPath, rounded, roundedSpot, type Selection, type Spot, setEdit } from './operations';

/** Where a click has landed. `yaw` turns a thing to face whoever clicked. */
export interface Site {
  spot: Spot;
  height: number;
  yaw: number;
}

export interface Placeable {
  name: string;
  group: 'Things' | 'Shapes' | 'Models' | 'Land';
  /** It is clicked out point by point, and is placed with its first two. */
  isPath?: boolean;
  place(draft: Draft, site: Site, from?: Spot): Selection;
}

const SHAPES = ['box', 'sphere', 'cylinder', 'cone'];
const scripted = (name: string, script: Data = {}): Data => ({
  components: { script: { scripts: { [name]: script } } },
});

function thing(
  group: Placeable['group'],
  name: string,
  entity: Data,
  { lift = 0, faces = false, part = {} as Record<string, Data> } = {},
): Placeable {
  const place = (draft: Draft, { spot, yaw }: Site): Selection => {
    const [x, z] = roundedSpot(spot);
    const turn = faces && { rotation: [0, rounded(yaw, 0), 0] };
    const id = draft.add(name, { position: [x, lift, z], ...turn, onGround: true, ...entity });
    for (const [partName, data] of Object.entries(part)) draft.add(partName, { parent: id, ...data });
    return { id };
  };
  return { name, group, place };
}

function edit(kind: Edit['kind'], fields: (site: Site) => Partial<Edit>, isPath = false): Placeable {
  const place = (draft: Draft, site: Site, from?: Spot): Selection => {
    const [x, z] = roundedSpot(site.spot);
    const where = from ? { path: [roundedSpot(from), [x, z]] } : { x, z };
    const index = editsOf(draft).length;
    setEdit(draft, index, filled(editAttribute, { kind, ...where, ...fields(site) }) as Edit);
    return { edit: index };
  };
  return { name: kind, group: 'Land', isPath, place };
}

const LANTERN = {
  scale: [0.2, 0.25, 0.2],
  components: {
    render: { type: 'cylinder', colour: '#ffc878', glow: 0.8 },
    light: { type: 'omni', color: [1, 0.78, 0.47], intensity: 2, range: 12 },
  },
};
const LAMP_POST = {
  position: [0, -5, 0],
  scale: [0.45, 9, 0.45],
  components: { render: { type: 'cylinder', colour: '#6f5942', finish: 'wood' } },
};

const THINGS = [
  thing('Things', 'sign', scripted('signBoard', { attributes: { text: 'Your words' } }), { faces: true }),
  thing('Things', 'campfire', scripted('campfire')),
  thing('Things', 'lamp', LANTERN, { lift: 2, part: { 'lamp post': LAMP_POST } }),
  thing('Things', 'sound', scripted('placedSound'), { lift: 1 }),
  ...SHAPES.map((type) =>
    thing(
      'Shapes',
      type,
      { components: { render: { type, colour: '#b8b8b8', finish: 'plain', solid: true } } },
      { lift: 0.5 },
    ),
  ),
];

const EDITS = [
  edit('level', ({ height }) => ({ radius: 5, height: rounded(height) })),
  edit('raise', () => ({ radius: 2, feather: 6, height: 2 })),
  edit('clear', () => ({ radius: 6 })),
  edit('trail', () => ({}), true),
  edit('river', () => ({}), true),
];

/** A site holds only the models that its scene uses. Each is placed at the scale of one that stands already. */
function modelsIn({ entities }: Scene): Placeable[] {
  const models = new Map<string, Placeable>();
  for (const { components, scale } of Object.values(entities)) {
    const { model, solid } = (components as { render?: { model?: string; solid?: boolean } }).render ?? {};
    if (!model || models.has(model)) continue;
    const entity = {
      ...(scale.some((factor) => factor !== 1) && { scale }),
      components: { render: { model, ...(solid && { solid }) } },
    };
    models.set(model, thing('Models', model, entity, { faces: true }));
  }
  return [...models.values()];
}

export function placeablesIn(scene: Scene): Placeable[] {
  return [...THINGS, ...modelsIn(scene), ...(editsPath(scene) ? EDITS : [])];
}
