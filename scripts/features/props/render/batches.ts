import { type AppBase, type BatchManager, GraphNode, MeshInstance } from 'playcanvas';
import type { Point } from '../../../core/math/vector';
import { copyParameters, copyWinding } from '../../../engine/internals/draws';
import type { PlacedThing } from './placed-thing';

/** Things are batched by squares of land this wide, which keeps their vertices small numbers and lets them be culled. */
const CELL_METRES = 256;

type Place = Pick<Point, 'x' | 'z'>;

/** The things in one square that stand still, joined into a draw for each material. */
export class Cell {
  readonly instances: MeshInstance[] = [];
  private readonly node = new GraphNode();

  constructor(
    app: AppBase,
    private readonly middle: Place,
    things: PlacedThing[],
  ) {
    const batcher = app.batcher as BatchManager;
    for (const thing of things) thing.poseFrom(middle);
    const sources = things.flatMap((thing) => thing.instances.splice(0));
    const group = batcher.addGroup('placed', false, 2 * CELL_METRES);
    for (const alike of batcher.prepare(sources, false, group.maxAabbSize, false)) {
      // The batcher's own instance is fixed to the scene's root, and ours must follow the floating origin.
      const joined = batcher.create(alike, false, group.id).meshInstance as MeshInstance;
      const { mesh, material, aabb, castShadows } = joined;
      if (!mesh || !material) continue;
      mesh.aabb = aabb.clone();
      const instance = new MeshInstance(mesh, material, this.node);
      Object.assign(instance, { castShadows, receiveShadows: alike[0].receiveShadows });
      copyWinding(joined, instance);
      copyParameters(alike[0], instance);
      this.instances.push(instance);
    }
    batcher.removeGroup(group.id);
    for (const source of sources) source.destroy();
  }

  poseFrom(origin: Place): void {
    this.node.setLocalPosition(this.middle.x - origin.x, 0, this.middle.z - origin.z);
  }
}

export function batchByCell(app: AppBase, things: PlacedThing[]): Cell[] {
  const cells = new Map<string, { middle: Place; members: PlacedThing[] }>();
  for (const thing of things) {
    const [x, z] = [thing.place.x, thing.place.z].map((metres) => Math.round(metres / CELL_METRES) * CELL_METRES);
    const cell = cells.get(`${x},${z}`) ?? { middle: { x, z }, members: [] };
    cells.set(`${x},${z}`, cell);
    cell.members.push(thing);
  }
  return [...cells.values()].map(({ middle, members }) => new Cell(app, middle, members));
}
