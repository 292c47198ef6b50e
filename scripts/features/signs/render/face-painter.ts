import type { Texture } from 'playcanvas';
import type { Assets } from '../../../core/assets';
import { byte } from '../../../core/math/scalar';
import { writeCanvas } from '../../../engine/canvas-upload';
import { showNotice } from '../../../engine/page/notices';
import { addressOfFile } from '../../../scene/named-files';
import type { SignSettings } from '../sign-attributes';
import type { Cell } from '../sim/atlas-cells';
import { type Lettering, letter, type TextBox } from './lettering';

/** 128 KB, which is a frame's share of the uploads. */
const STRIP_TEXELS = 32768;
/** Of the board's shorter side. */
const MARGIN = 0.08;
/** The share of a board that text takes under a picture. */
const UNDER_PICTURE = 0.26;

/** Each missing picture is told of once. */
const toldOf = new Set<string>();

/** Cells are wide, so a tall face lies on its side in one. */
export const liesOnItsSide = (width: number, height: number): boolean => height > width;

/** Paints one sign's face into a cell of the atlas, a strip at a time. */
export class FacePainter {
  /** For its picture to arrive. */
  waiting = false;
  private row = 0;
  private readonly lettering?: Lettering;
  private picture?: { bitmap: ImageBitmap; box: TextBox };
  /** Texels to a metre, along the face and down it. */
  private readonly density: [number, number];

  constructor(
    private readonly pen: CanvasRenderingContext2D,
    private readonly cell: Cell,
    settings: SignSettings,
    private readonly size: { width: number; height: number },
    assets: Assets,
  ) {
    const { width, height } = size;
    const { text, picture, font, align, textColour } = settings;
    const [along, down] = liesOnItsSide(width, height) ? [cell.height, cell.width] : [cell.width, cell.height];
    this.density = [along / width, down / height];
    pen.canvas.width = cell.width;
    pen.canvas.height = Math.min(cell.height, STRIP_TEXELS / cell.width);
    const margin = MARGIN * Math.min(width, height);
    const whole = { left: margin, top: margin, width: width - 2 * margin, height: height - 2 * margin };
    const share = picture ? (text ? UNDER_PICTURE : 0) : 1;
    const above = whole.height * (1 - share);
    if (picture) void this.fetch(picture, assets, { ...whole, height: above });
    if (!text) return;
    const colour = `rgb(${byte(textColour.r)} ${byte(textColour.g)} ${byte(textColour.b)})`;
    const box = { ...whole, top: margin + above, height: whole.height * share };
    this.lettering = letter(pen, text, box, { font, align, colour });
  }

  /** Returns whether that was the last strip. */
  paintStrip(atlas: Texture): boolean {
    const { pen, cell, picture, size } = this;
    const [along, down] = this.density;
    pen.resetTransform();
    pen.clearRect(0, 0, cell.width, cell.height);
    if (liesOnItsSide(size.width, size.height)) pen.setTransform(0, along, down, 0, 0, -this.row);
    else pen.setTransform(along, 0, 0, down, 0, -this.row);
    if (picture)
      pen.drawImage(picture.bitmap, picture.box.left, picture.box.top, picture.box.width, picture.box.height);
    this.lettering?.draw();
    writeCanvas(atlas, pen.canvas, cell.left, cell.top + this.row);
    this.row += pen.canvas.height;
    if (this.row < cell.height) return false;
    picture?.bitmap.close();
    return true;
  }

  /** The browser decodes and reduces it off the main thread, and only the cell's texels are kept. */
  private async fetch(name: string, assets: Assets, room: TextBox): Promise<void> {
    this.waiting = true;
    try {
      const response = await fetch(addressOfFile(name, assets));
      if (!response.ok) throw new Error(`the host answered ${response.status}.`);
      const full = await createImageBitmap(await response.blob());
      const scale = Math.min(room.width / full.width, room.height / full.height);
      const [width, height] = [full.width * scale, full.height * scale];
      const [resizeWidth, resizeHeight] = [width, height].map((metres, axis) => Math.ceil(metres * this.density[axis]));
      const bitmap = await createImageBitmap(full, { resizeWidth, resizeHeight, resizeQuality: 'high' });
      full.close();
      const [left, top] = [room.left + (room.width - width) / 2, room.top + (room.height - height) / 2];
      this.picture = { bitmap, box: { left, top, width, height } };
    } catch (error) {
      if (!toldOf.has(name)) showNotice(`Cannot use the picture ${name}: ${(error as Error).message}`);
      toldOf.add(name);
    }
    this.waiting = false;
  }
}
