import { type GraphicsDevice, type Mesh, SEMANTIC_ATTR12, SEMANTIC_ATTR13, SEMANTIC_POSITION } from 'playcanvas';
import { length2, wrap } from '../../../core/math/scalar';
import { copyPoint, distanceBetween, point } from '../../../core/math/vector';
import { createMesh, createQuads, floatLayout, InstancedDrawable } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import { FALL_SEARCH, type Waterfall } from '../../terrain/sim';
import { FALL_SURVEY_METRES } from '../nearby-falls';
import { SHEETS, SPRAY_SIGHT } from '../sim/white-water';

const MOST_FALLS = 96;
/** Of spray, for each fall. The plainest shading has fewer, and leaves out the outermost veil. */
const PUFFS = { most: 32, plainest: 12 };
/** The squares of one sheet, across it and down it. */
const GRID = { across: 10, down: 12 };
/** A fall is drawn out to this many times its height. Beyond that, the land's own white thread is enough. */
const SIGHT_HEIGHTS = 60;
/** They are chosen again after this much travel. */
const CHOICE_METRES = 12;
const INSTANCED = { aLip: SEMANTIC_ATTR12, aFoot: SEMANTIC_ATTR13 };

/** Each vertex is from −1 to 1 across a sheet, from 0 to 1 down it, and the sheet's number. */
function createVeils(device: GraphicsDevice): Mesh {
  const side = GRID.across + 1;
  const corners: number[] = [];
  const indices: number[] = [];
  for (let at = 0; at < SHEETS * side * (GRID.down + 1); at++) {
    const [column, row] = [at % side, Math.floor(at / side) % (GRID.down + 1)];
    corners.push((2 * column) / GRID.across - 1, row / GRID.down, Math.floor(at / side / (GRID.down + 1)));
    if (column < GRID.across && row < GRID.down) indices.push(at, at + side, at + side + 1, at, at + side + 1, at + 1);
  }
  return createMesh(device, corners, indices);
}

function drawSquares({ instance }: InstancedDrawable, count: number): void {
  (instance.mesh as Mesh).primitive[0].count = 6 * count;
}

/** It has faded out before the search could lose it. */
function sightOf({ lip, foot, width }: Waterfall): number {
  const searched = width < FALL_SEARCH.width ? FALL_SEARCH.metres : FALL_SEARCH.wideMetres;
  return Math.min(SIGHT_HEIGHTS * (lip.y - foot.y), searched - 1.5 * FALL_SURVEY_METRES);
}

/** The veils of all the waterfalls in sight in one draw, and their spray in another. Vertex shaders move both. */
export class Waterfalls {
  private readonly veils: InstancedDrawable;
  private readonly spray: InstancedDrawable;
  private readonly chosenFrom = point();
  private readonly origin = point();
  private falls: readonly Waterfall[] = [];

  constructor(private readonly graphics: Graphics) {
    const create = (shader: string, mesh: Mesh, order: number): InstancedDrawable => {
      const attributes = { aPosition: SEMANTIC_POSITION, ...INSTANCED };
      const material = createMaterial({ shader, attributes, blend: 'over', twoSided: true });
      const layout = floatLayout(...Object.values(INSTANCED));
      const drawable = new InstancedDrawable(
        graphics,
        mesh,
        material,
        RENDER_QUEUE.blended + order,
        layout,
        MOST_FALLS,
      );
      drawable.visible = false;
      return drawable;
    };
    this.veils = create('veil', createVeils(graphics.device), 1);
    this.spray = create('spray', createQuads(graphics.device, PUFFS.most), 2);
  }

  update(falls: readonly Waterfall[]): void {
    const { view, quality } = this.graphics.stage;
    const { eye, origin } = view;
    const plainest = quality.shading === 0;
    drawSquares(this.veils, GRID.across * GRID.down * (SHEETS - Number(plainest)));
    drawSquares(this.spray, plainest ? PUFFS.plainest : PUFFS.most);
    const moved = distanceBetween(eye, this.chosenFrom) > CHOICE_METRES || distanceBetween(origin, this.origin) > 0;
    if (falls === this.falls && !moved) return;
    this.falls = falls;
    copyPoint(this.chosenFrom, eye);
    copyPoint(this.origin, origin);
    this.choose(this.veils, 1);
    this.choose(this.spray, SPRAY_SIGHT);
  }

  destroy(): void {
    this.veils.destroy();
    this.spray.destroy();
  }

  /** Takes those that are within a share of their sight, the faintest first, so that the others are drawn over them. */
  private choose(drawable: InstancedDrawable, share: number): void {
    const { chosenFrom, origin } = this;
    const faintness = (fall: Waterfall): number =>
      (length2(fall.foot.x - chosenFrom.x, fall.foot.z - chosenFrom.z) - CHOICE_METRES) / sightOf(fall);
    const chosen = this.falls.filter((fall) => faintness(fall) < share).sort((a, b) => faintness(b) - faintness(a));
    let at = 0;
    for (const fall of chosen.slice(-MOST_FALLS)) {
      const { lip, foot, width } = fall;
      // Its own luck rides in the fraction of its sight.
      const sight = Math.floor(sightOf(fall)) + wrap(lip.y, 1);
      drawable.floats.set([lip.x - origin.x, lip.y, lip.z - origin.z, width / 2], at);
      drawable.floats.set([foot.x - origin.x, foot.y, foot.z - origin.z, sight], at + 4);
      at += 8;
    }
    drawable.commit(at / 8);
    drawable.visible = at > 0;
  }
}
