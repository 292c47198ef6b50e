import {
  BoxGeometry,
  SEMANTIC_ATTR11,
  SEMANTIC_ATTR12,
  SEMANTIC_ATTR13,
  SEMANTIC_ATTR14,
  SEMANTIC_ATTR15,
  SEMANTIC_NORMAL,
  SEMANTIC_POSITION,
  type Texture,
} from 'playcanvas';
import { cellRandom } from '../../../core/math/random';
import { createMesh, createQuads, floatLayout, InstancedDrawable } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import { boardMiddle, MOST_TIMBERS } from '../sim/carpentry';
import { liesOnItsSide } from './face-painter';
import type { PlacedSign } from './placed-sign';

/** Those that look largest are drawn. */
const MOST_SIGNS = 256;
/** A board's size over its distance: about a pixel. */
const LEAST_PROMINENCE = 0.001;
/** Below this, letters are no more than a tint. */
const LEAST_LETTERED = 0.004;

const BOX = { aAlong: SEMANTIC_ATTR12, aUp: SEMANTIC_ATTR13, aThrough: SEMANTIC_ATTR14 };

/** The wood of every sign in one draw, and one more for its shadows. */
export class TimberDraw {
  private readonly draws: InstancedDrawable[];

  constructor(graphics: Graphics) {
    const instanced = { ...BOX, aWood: SEMANTIC_ATTR15 };
    const attributes = { aPosition: SEMANTIC_POSITION, aNormal: SEMANTIC_NORMAL, ...instanced };
    const material = createMaterial({ shader: 'timber', attributes, twoSided: true });
    const { positions = [], normals = [], indices = [] } = new BoxGeometry();
    const mesh = createMesh(graphics.device, positions, indices, 3, [[SEMANTIC_NORMAL, Float32Array.from(normals)]]);
    const layout = floatLayout(...Object.values(instanced));
    this.draws = [RENDER_QUEUE.opaque, 'caster' as const].map(
      (order) => new InstancedDrawable(graphics, mesh, material, order, layout, MOST_SIGNS * MOST_TIMBERS),
    );
  }

  /** Returns whether there is, or was, anything to cast a shadow. */
  write(signs: readonly PlacedSign[]): boolean {
    const [{ floats, count: before }, caster] = this.draws;
    const seen = signs.filter(({ prominence, timbers }) => timbers.length > 0 && prominence > LEAST_PROMINENCE);
    let count = 0;
    for (const sign of seen.sort((a, b) => b.prominence - a.prominence).slice(0, MOST_SIGNS)) {
      const { r, g, b } = sign.settings.woodColour;
      for (const [index, { middle, size, tone }] of sign.timbers.entries()) {
        const at = 16 * count++;
        sign.writeBox(floats, at, middle, size);
        floats[at + 12] = r * tone;
        floats[at + 13] = g * tone;
        floats[at + 14] = b * tone;
        floats[at + 15] = cellRandom(index, sign.settings.text.length, 1);
      }
    }
    caster.floats.set(floats.subarray(0, 16 * count));
    for (const draw of this.draws) {
      draw.commit(count);
      draw.visible = count > 0;
    }
    return count + before > 0;
  }
}

/** The paint on every sign in one draw. */
export class PaintDraw extends InstancedDrawable {
  constructor(graphics: Graphics) {
    const instanced = { aKind: SEMANTIC_ATTR11, ...BOX, aCell: SEMANTIC_ATTR15 };
    const attributes = { aPosition: SEMANTIC_POSITION, ...instanced };
    const material = createMaterial({ shader: 'sign-paint', attributes, blend: 'over', twoSided: true });
    const layout = floatLayout(...Object.values(instanced));
    super(graphics, createQuads(graphics.device), material, RENDER_QUEUE.blended + 2, layout, MOST_SIGNS);
  }

  write(signs: readonly PlacedSign[], atlas: Texture): void {
    const { floats } = this;
    let count = 0;
    for (const sign of signs) {
      const { cell, settings, size } = sign;
      if (!cell || sign.prominence < LEAST_LETTERED) continue;
      const at = 20 * count++;
      floats[at] = Number(settings.bothSides);
      floats[at + 1] = Number(liesOnItsSide(size.width, size.height));
      floats[at + 2] = Number(!settings.picture);
      floats[at + 3] = LEAST_LETTERED;
      const thickness = Math.max(settings.thickness, 0.002);
      sign.writeBox(floats, at + 4, [0, boardMiddle(settings), 0], [settings.width, settings.height, thickness]);
      floats[at + 16] = cell.left;
      floats[at + 17] = cell.top;
      floats[at + 18] = cell.width;
      floats[at + 19] = cell.height;
    }
    this.material.setParameter('uSignAtlas', atlas);
    this.commit(count);
    this.visible = count > 0;
  }
}
