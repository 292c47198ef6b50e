import { fitText, LINE_HEIGHT } from '../sim/typeset';

/** Browsers round very small type, so it is measured and drawn at this size, and scaled. */
const TYPE_PIXELS = 100;

export interface TextBox {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface TextStyle {
  font: string;
  align: 'centre' | 'start';
  /** A CSS colour. */
  colour: string;
  largest?: number;
}

export interface Lettering {
  /** What the text takes up, round the middle of its box. */
  readonly width: number;
  readonly height: number;
  draw(): void;
}

/** Fits text to a box in the pen's units. The browser shapes each line, so any script that the device has will do. */
export function letter(pen: CanvasRenderingContext2D, text: string, box: TextBox, style: TextStyle): Lettering {
  const font = `600 ${TYPE_PIXELS}px ${style.font}`;
  pen.font = font;
  const measure = (run: string): number => pen.measureText(run).width / TYPE_PIXELS;
  const { size, lines } = fitText(text, measure, box, style.largest);
  const scale = size / TYPE_PIXELS;
  const room = box.width / scale;
  return {
    width: size * Math.max(...lines.map((line) => measure(line.text))),
    height: size * LINE_HEIGHT * lines.length,
    draw() {
      pen.save();
      pen.translate(box.left + box.width / 2, box.top + box.height / 2);
      pen.scale(scale, scale);
      pen.font = font;
      pen.fillStyle = style.colour;
      pen.textAlign = style.align === 'start' ? 'start' : 'center';
      for (const [row, line] of lines.entries()) {
        pen.direction = line.rightToLeft ? 'rtl' : 'ltr';
        const x = style.align === 'start' ? (line.rightToLeft ? room : -room) / 2 : 0;
        pen.fillText(line.text, x, ((row - (lines.length - 1) / 2) * LINE_HEIGHT + 0.34) * TYPE_PIXELS, room);
      }
      pen.restore();
    },
  };
}
