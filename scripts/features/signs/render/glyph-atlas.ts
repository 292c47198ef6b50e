import { ADDRESS_CLAMP_TO_EDGE, type GraphicsDevice, PIXELFORMAT_RGBA8, Texture } from 'playcanvas';
import { createPen } from '../../../engine/canvas-upload';

/** The size that letters are drawn at in the atlas. Everything about a `Letter` is in shares of it. */
const FONT_PIXELS = 46;
const ROW_PIXELS = 64;
const MARGIN_PIXELS = 4;
const [WIDTH, HEIGHT] = [1024, 512];
export const LETTER_HEIGHT = ROW_PIXELS / FONT_PIXELS;
export const LETTER_MARGIN = MARGIN_PIXELS / FONT_PIXELS;

export interface Letter {
  advance: number;
  /** Its corners in the atlas. */
  corners: readonly [number, number, number, number];
}

function run(first: number, last: number): string[] {
  return Array.from({ length: last - first + 1 }, (_, index) => String.fromCharCode(first + index));
}

/** The device's own typeface in a texture, drawn once. Text in a headset then costs no painting and no pixel uploads. */
export class GlyphAtlas {
  readonly texture: Texture;
  private readonly known = new Map<string, Letter>();

  constructor(device: GraphicsDevice) {
    const pen = createPen(WIDTH, HEIGHT);
    pen.font = `500 ${FONT_PIXELS}px system-ui, "Segoe UI", Roboto, sans-serif`;
    pen.fillStyle = 'white';
    let [left, top] = [0, 0];
    for (const character of [...run(0x20, 0x7e), ...'°·−‘’“”…‹›', ...run(0xc0, 0xff)]) {
      const { width } = pen.measureText(character);
      const room = width + 2 * MARGIN_PIXELS;
      if (left + room > WIDTH) [left, top] = [0, top + ROW_PIXELS];
      if (top >= HEIGHT) break;
      pen.fillText(character, left + MARGIN_PIXELS, top + ROW_PIXELS / 2 + 0.36 * FONT_PIXELS);
      const corners = [left / WIDTH, top / HEIGHT, (left + room) / WIDTH, (top + ROW_PIXELS) / HEIGHT] as const;
      this.known.set(character, { advance: width / FONT_PIXELS, corners });
      left += Math.ceil(room);
    }
    const address = { addressU: ADDRESS_CLAMP_TO_EDGE, addressV: ADDRESS_CLAMP_TO_EDGE };
    const options = { name: 'letters', width: WIDTH, height: HEIGHT, format: PIXELFORMAT_RGBA8, anisotropy: 4 };
    this.texture = new Texture(device, { ...options, ...address });
    this.texture.setSource(pen.canvas);
  }

  /** One that the atlas lacks loses its accent, or else becomes a question mark. */
  letter(character: string): Letter {
    return (this.known.get(character) ??
      this.known.get(character.normalize('NFD')[0]) ??
      this.known.get('?')) as Letter;
  }

  width(text: string, size: number): number {
    let width = 0;
    for (let at = 0; at < text.length; at++) width += this.letter(text[at]).advance;
    return width * size;
  }

  /** Breaks text between words, and inside one that is longer than a line. */
  lines(text: string, size: number, width: number): string[] {
    const lines: string[] = [];
    for (const paragraph of text.split('\n')) {
      let [start, used] = [0, 0];
      for (let at = 0; at < paragraph.length; at++) {
        used += this.letter(paragraph[at]).advance * size;
        if (used <= width || at === start) continue;
        const space = paragraph.lastIndexOf(' ', at);
        lines.push(paragraph.slice(start, space > start ? space : at));
        start = space > start ? space + 1 : at;
        used = this.width(paragraph.slice(start, at + 1), size);
      }
      lines.push(paragraph.slice(start));
    }
    return lines;
  }
}

const shared = new WeakMap<GraphicsDevice, GlyphAtlas>();

export function lettersOf(device: GraphicsDevice): GlyphAtlas {
  const glyphs = shared.get(device) ?? new GlyphAtlas(device);
  shared.set(device, glyphs);
  return glyphs;
}
