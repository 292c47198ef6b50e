import type { ModelPart } from '../../../core/assets';
import type { Face } from '../../../core/face';
import type { Solid } from '../../../core/ground';
import { length2 } from '../../../core/math/scalar';
import type { SolidSource } from '../../../core/solid-sources';
import { faceOf, isMirrored, type Pose, pointsInWorld, solidOf } from './pose';

type Triangles = Pick<ModelPart, 'positions' | 'indices'>;

/** A part with more triangles than this is simplified, by merging the vertices in each cube of this size. */
const [MOST_TRIANGLES, CLUSTER_METRES] = [2000, 0.1];
const CELL_METRES = 2;

/** For each vertex, the first that shares its cube. */
function cluster(points: Float64Array): Uint32Array {
  const firsts = new Map<number, number>();
  const cube = (at: number): number => Math.round((points[at] - points[at % 3]) / CLUSTER_METRES);
  return Uint32Array.from({ length: points.length / 3 }, (_, vertex) => {
    const key = (cube(3 * vertex) * 2 ** 16 + cube(3 * vertex + 1)) * 2 ** 16 + cube(3 * vertex + 2);
    if (!firsts.has(key)) firsts.set(key, vertex);
    return firsts.get(key) as number;
  });
}

function facesOf({ positions, indices }: Triangles, pose: Pose): Face[] {
  const points = pointsInWorld(positions, pose);
  const merged = indices.length / 3 > MOST_TRIANGLES ? cluster(points) : undefined;
  const mirrored = isMirrored(pose);
  const seen = new Set<string>();
  const faces: Face[] = [];
  for (let at = 0; at < indices.length; at += 3) {
    const corners = [0, 1, 2].map((corner) => merged?.[indices[at + corner]] ?? indices[at + corner]);
    // A triangle that has become a line is kept, since it may be all that is left of a railing.
    if (corners[0] === corners[1] && corners[1] === corners[2]) continue;
    const key = [...new Set(corners)].sort().join();
    if (!seen.has(key)) faces.push(faceOf(points, corners, mirrored));
    seen.add(key);
  }
  return faces;
}

/** A model's triangles as something to walk on and in. They are sorted into cells when someone first comes near. */
export class ModelSolid implements SolidSource {
  private cells: Solid[] | undefined;
  private near = false;
  private kind: Solid['kind'] = 'wood';

  /** `box` is the one round the model, which is all that birds and orbs need to know. */
  constructor(
    private readonly parts: readonly Triangles[],
    private readonly pose: Pose,
    private readonly box: SolidSource,
  ) {}

  private readonly notice = ({ kind }: Readonly<Solid>): void => {
    this.near = true;
    this.kind = kind;
  };

  visitSolids(x: number, z: number, reach: number, visit: (solid: Readonly<Solid>) => void, exact = false): void {
    this.near = false;
    this.box.visitSolids(x, z, reach, exact ? this.notice : visit, exact);
    if (!this.near) return;
    this.cells ??= this.sortIntoCells();
    for (let index = 0; index < this.cells.length; index++) {
      const cell = this.cells[index];
      if (length2(cell.x - x, cell.z - z) <= reach + cell.radius) visit(cell);
    }
  }

  /** A loose grid: each face is in the cell of its middle, and a cell is as wide as its faces make it. */
  private sortIntoCells(): Solid[] {
    const cells = new Map<string, { x: number; z: number; faces: Face[] }>();
    const snap = (low: number, high: number): number => Math.round((low + high) / 2 / CELL_METRES) * CELL_METRES;
    for (const face of this.parts.flatMap((part) => facesOf(part, this.pose))) {
      const [x, z] = [snap(face.low.x, face.high.x), snap(face.low.z, face.high.z)];
      const cell = cells.get(`${x} ${z}`) ?? { x, z, faces: [] };
      cells.set(`${x} ${z}`, cell);
      cell.faces.push(face);
    }
    return [...cells.values()].map(({ x, z, faces }) => solidOf(faces, x, z, this.kind));
  }
}
