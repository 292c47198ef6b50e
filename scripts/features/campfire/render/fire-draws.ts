import {
  SEMANTIC_ATTR11,
  SEMANTIC_ATTR12,
  SEMANTIC_ATTR13,
  SEMANTIC_ATTR14,
  SEMANTIC_ATTR15,
  SEMANTIC_NORMAL,
  SEMANTIC_POSITION,
} from 'playcanvas';
import { createMesh, createQuads, floatLayout, InstancedDrawable } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import type { Fire } from '../fire';
import { FIRE_QUADS } from '../sim/fire-figures';
import { hearthShape } from '../sim/hearth-shape';

const MOST_HEARTHS = 16;
const MOST_FIRES = 48;
/** For a fire of size 1. */
const HEARTH_REACH_METRES = 150;
const SMOKE_REACH_METRES = 1500;

const INSTANCED = { aFire: SEMANTIC_ATTR13, aBurn: SEMANTIC_ATTR14, aLie: SEMANTIC_ATTR15 };
const LAYOUT = floatLayout(...Object.values(INSTANCED));

function createHearths(graphics: Graphics): InstancedDrawable {
  const { positions, normals, colours, surfaces, indices } = hearthShape();
  const mesh = createMesh(graphics.device, positions, indices, 3, [
    [SEMANTIC_NORMAL, Float32Array.from(normals)],
    [SEMANTIC_ATTR11, Float32Array.from(colours)],
    [SEMANTIC_ATTR12, Float32Array.from(surfaces)],
  ]);
  const own = { aNormal: SEMANTIC_NORMAL, aColour: SEMANTIC_ATTR11, aSurface: SEMANTIC_ATTR12 };
  const material = createMaterial({
    shader: 'hearth',
    attributes: { aPosition: SEMANTIC_POSITION, ...own, ...INSTANCED },
  });
  return new InstancedDrawable(graphics, mesh, material, RENDER_QUEUE.opaque, LAYOUT, MOST_HEARTHS);
}

function createFlames(graphics: Graphics): InstancedDrawable {
  const quads = Object.values(FIRE_QUADS).reduce((sum, count) => sum + count);
  const attributes = { aPosition: SEMANTIC_POSITION, ...INSTANCED };
  const material = createMaterial({ shader: 'fire', attributes, blend: 'over', twoSided: true });
  const order = RENDER_QUEUE.blended + 9;
  return new InstancedDrawable(graphics, createQuads(graphics.device, quads), material, order, LAYOUT, MOST_FIRES);
}

/** One opaque draw for the stones, logs and coals of every fire, and one blended one for all that rises from them. */
export class FireDraws {
  private readonly hearths: InstancedDrawable;
  private readonly flames: InstancedDrawable;

  constructor(private readonly graphics: Graphics) {
    this.hearths = createHearths(graphics);
    this.flames = createFlames(graphics);
  }

  /** `fires` has the nearest first. */
  write(fires: readonly Fire[], darkness: number): void {
    this.fill(this.hearths, fires, HEARTH_REACH_METRES, darkness);
    this.fill(this.flames, fires, SMOKE_REACH_METRES, darkness);
  }

  /** The farthest goes first, since smoke is blended. fire-instance.glsl tells what the numbers are. */
  private fill(draw: InstancedDrawable, fires: readonly Fire[], reachMetres: number, darkness: number): void {
    const { floats } = draw;
    const { origin } = this.graphics.stage.view;
    let at = 0;
    for (let index = Math.min(fires.length, draw.capacity) - 1; index >= 0; index--) {
      const { anchor, settings, slope, luck, metres } = fires[index];
      const left = 1 - metres / (reachMetres * settings.size);
      if (left <= 0) continue;
      floats[at++] = anchor.place.x - origin.x;
      floats[at++] = anchor.place.y;
      floats[at++] = anchor.place.z - origin.z;
      floats[at++] = settings.size;
      floats[at++] = settings.flames;
      floats[at++] = settings.smoke * Math.min(1, 4 * left);
      floats[at++] = luck;
      floats[at++] = darkness;
      floats[at++] = slope.x;
      floats[at++] = slope.z;
      floats[at++] = Number(settings.stones);
      floats[at++] = 0;
    }
    draw.visible = at > 0;
    if (at > 0) draw.commit(at / 12);
  }
}
