import {
  FUNC_ALWAYS,
  SEMANTIC_ATTR12,
  SEMANTIC_ATTR13,
  SEMANTIC_ATTR14,
  SEMANTIC_ATTR15,
  SEMANTIC_POSITION,
  Vec3,
} from 'playcanvas';
import { type Colour, parseHex } from '../../../core/math/colour';
import type { Point } from '../../../core/math/vector';
import { createQuads, type Drawable, floatLayout, InstancedDrawable } from '../../../engine/drawable';
import { writeColour } from '../../../engine/frame-uniforms';
import type { Graphics } from '../../../engine/graphics';
import { setSortedAsTransparent } from '../../../engine/internals/draws';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import { SHAPE } from '../sim/panel-shapes';
import { type GlyphAtlas, LETTER_HEIGHT, LETTER_MARGIN, lettersOf } from './glyph-atlas';

export interface Ink extends Colour {
  opacity: number;
}

export function ink(hex: string, opacity = 1): Ink {
  return { ...parseHex(hex), opacity };
}

/** The page's own palette. */
export const INKS = {
  text: ink('#f4efe0'),
  quiet: ink('#b4c4b6'),
  accent: ink('#f2cf8b'),
  night: ink('#0d1f1e'),
  backing: ink('#0d1f1e', 0.95),
  faint: ink('#f4efe0', 0.09),
  hover: ink('#f4efe0', 0.16),
  line: ink('#f4efe0', 0.25),
};

/** Signs are drawn after all of the world, in this order. The hands are drawn again over those that they can be before. */
export const SIGN_ORDER = { hint: 0, menu: 1, hands: 2, wrist: 3 } as const;

/** Has a draw come after the world's blended ones too, such as a creature, which the engine keeps for a second list. */
export function drawAmongSigns({ instance }: Drawable, order: number): void {
  instance.drawOrder = RENDER_QUEUE.overlay + 1 + order;
  setSortedAsTransparent(instance, true);
}

const UNTINTED = ink('#ffffff');
const FLOATS_PER_SHAPE = 16;
const normal = new Vec3();
const right = new Vec3();
const down = new Vec3();

/** A flat sign in a headset, made of rounded boxes and letters, in one draw. Its units run right and down from its middle. */
export class Panel extends InstancedDrawable {
  /** Those that are drawn under the hands. */
  static readonly standing: Panel[] = [];
  readonly glyphs: GlyphAtlas;
  readonly mapView = new Float32Array(4);
  private readonly pose = new Float32Array(20);
  private readonly tie = new Float32Array(3);
  private filled = 0;

  /** `layer` comes from `SIGN_ORDER`. */
  constructor(graphics: Graphics, capacity: number, layer: number) {
    const instanced = {
      aBox: SEMANTIC_ATTR12,
      aDetail: SEMANTIC_ATTR13,
      aColour: SEMANTIC_ATTR14,
      aKind: SEMANTIC_ATTR15,
    };
    const attributes = { aPosition: SEMANTIC_POSITION, ...instanced };
    const material = createMaterial({ shader: 'panel', attributes, blend: 'over', twoSided: true });
    const layout = floatLayout(...Object.values(instanced));
    // Nothing hides a sign. It puts its own depth in place of the world's, for the hands to be tested against.
    material.depthFunc = FUNC_ALWAYS;
    material.depthWrite = layer < SIGN_ORDER.hands;
    super(graphics, createQuads(graphics.device), material, RENDER_QUEUE.overlay, layout, capacity);
    drawAmongSigns(this, layer);
    if (material.depthWrite) Panel.standing.push(this);
    this.glyphs = lettersOf(graphics.device);
    material.setParameter('uGlyphAtlas', this.glyphs.texture);
    material.setParameter('uMapPicture', this.glyphs.texture);
    material.setParameter('uPanel[0]', this.pose);
    material.setParameter('uMapView', this.mapView);
    this.visible = false;
  }

  /** Holds for the shapes that follow. */
  tieTo(tie: number, u = 0, v = 0): void {
    this.tie[0] = tie;
    this.tie[1] = u;
    this.tie[2] = v;
  }

  /** Returns where the shape's numbers start. One that does not fit replaces the last. */
  shape(kind: number, x: number, y: number, width: number, height: number, radius: number, colour: Ink): number {
    const { floats } = this;
    this.filled = Math.min(this.filled + 1, this.capacity);
    const at = (this.filled - 1) * FLOATS_PER_SHAPE;
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 2] = width / 2;
    floats[at + 3] = height / 2;
    floats[at + 4] = radius;
    writeColour(floats, colour, at + 8);
    floats[at + 11] = colour.opacity;
    floats[at + 12] = kind;
    floats.set(this.tie, at + 13);
    return at;
  }

  box(x: number, y: number, width: number, height: number, radius: number, colour: Ink): void {
    this.shape(SHAPE.box, x, y, width, height, Math.min(radius, width / 2, height / 2), colour);
  }

  disc(x: number, y: number, radius: number, colour: Ink): void {
    this.box(x, y, 2 * radius, 2 * radius, radius, colour);
  }

  /** A part of the texture `uMapPicture`, with rounded corners. */
  image(x: number, y: number, width: number, height: number, corners: readonly number[]): void {
    this.floats.set(corners, this.shape(SHAPE.picture, x, y, width, height, 0, UNTINTED) + 4);
  }

  /** One line, centred on `y`. `align` is 0 to start at `x`, a half to be centred on it, and 1 to end there. */
  text(text: string, x: number, y: number, size: number, colour: Ink, align = 0): void {
    let left = x - align * this.glyphs.width(text, size);
    for (let index = 0; index < text.length; index++) {
      const { advance, corners } = this.glyphs.letter(text[index]);
      if (text[index] !== ' ') {
        const width = (advance + 2 * LETTER_MARGIN) * size;
        const at = this.shape(SHAPE.letter, left + (advance * size) / 2, y, width, LETTER_HEIGHT * size, 0, colour);
        for (let part = 0; part < 4; part++) this.floats[at + 4 + part] = corners[part];
      }
      left += advance * size;
    }
  }

  /** Shows the shapes that were added since the last call, in place of those before. */
  finish(): void {
    this.commit(this.filled);
    this.filled = 0;
  }

  /** Puts the panel at a world position, facing another. `up` need only be roughly right. */
  place(middle: Point, viewer: Point, up: Vec3, metresPerUnit: number, opacity: number): void {
    normal.set(viewer.x - middle.x, viewer.y - middle.y, viewer.z - middle.z).normalize();
    right.cross(up, normal).normalize().mulScalar(metresPerUnit);
    down.cross(right, normal);
    this.writePlace(0, middle, opacity);
    right.toArray(this.pose, 4);
    down.toArray(this.pose, 8);
    this.visible = opacity > 0;
  }

  /** Where the panel's `ray` shape runs, in the world. */
  aimRay(from: Point, to: Point, shown: boolean): void {
    this.writePlace(12, from, Number(shown));
    this.writePlace(16, to, 0);
  }

  moveCursor(x: number, y: number, shown: boolean): void {
    this.pose[7] = x;
    this.pose[11] = y;
    this.pose[19] = Number(shown);
  }

  override destroy(): void {
    super.destroy();
    if (Panel.standing.includes(this)) Panel.standing.splice(Panel.standing.indexOf(this), 1);
  }

  private writePlace(at: number, { x, y, z }: Point, extra: number): void {
    const { origin } = this.graphics.stage.view;
    this.pose[at] = x - origin.x;
    this.pose[at + 1] = y;
    this.pose[at + 2] = z - origin.z;
    this.pose[at + 3] = extra;
  }
}
