// Drawn on a canvas over the view. The engine's lines are one pixel wide, and are lost among grass and leaves.
import type { Vec3 } from 'playcanvas';
import type { Handle } from './handles';
import { editsOf, middleOf } from './operations';
import { OUTLINE_METRES } from './outlines';
import type { Placer } from './placer';
import { type Pixel, pointOn } from './sight';
import type { Survey } from './survey';

const [PLAIN, CHOSEN, SHADE] = ['#f4efe0', '#ffd166', '#0d1f1eb0'];
const GLYPHS: Partial<Record<Handle['role'], string>> = { turn: '↻', size: '↔', insert: '+' };

/** Shows the edits' outlines, what stands unseen, and the selection with its handles. */
export function paint(canvas: HTMLCanvasElement, survey: Survey, placer: Placer, pointer?: Pixel): void {
  const { sight, ground } = survey;
  canvas.width = sight.width * devicePixelRatio;
  canvas.height = sight.height * devicePixelRatio;
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  pen.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(pen, { font: 'bold 12px sans-serif', textAlign: 'center', textBaseline: 'middle', lineJoin: 'round' });

  const trace = (lines: Vec3[][], colour: string, width: number): void => {
    pen.beginPath();
    for (const line of lines) {
      const pixels = line.map((point) => sight.pixelOf(point));
      for (const [index, pixel] of pixels.entries()) if (pixel) pen[pixels[index - 1] ? 'lineTo' : 'moveTo'](...pixel);
    }
    Object.assign(pen, { strokeStyle: SHADE, lineWidth: width + 2 }).stroke();
    Object.assign(pen, { strokeStyle: colour, lineWidth: width }).stroke();
  };
  const dot = (pixel: Pixel | undefined, radius: number, colour: string, glyph = ''): void => {
    if (!pixel) return;
    pen.beginPath();
    pen.arc(...pixel, radius, 0, 2 * Math.PI);
    Object.assign(pen, { strokeStyle: SHADE, lineWidth: 3 }).stroke();
    Object.assign(pen, { fillStyle: colour }).fill();
    Object.assign(pen, { fillStyle: SHADE }).fillText(glyph, pixel[0], pixel[1] + 0.5);
  };
  const label = (pixel: Pixel | undefined, text: string): void => {
    if (!pixel) return;
    Object.assign(pen, { strokeStyle: SHADE, lineWidth: 3 }).strokeText(text, pixel[0], pixel[1] - 17);
    Object.assign(pen, { fillStyle: PLAIN }).fillText(text, pixel[0], pixel[1] - 17);
  };

  trace(survey.outlines.flat(), PLAIN, 1.25);
  trace(survey.cage, CHOSEN, 2);
  for (const [index, edit] of editsOf(placer.draft).entries()) {
    if (survey.outlines[index].length > 0) label(survey.pixelOf(edit.path[0] ?? middleOf(edit)), edit.kind);
  }
  for (const { id, box, place } of survey.things) {
    if (box || place.distance(sight.eye) > OUTLINE_METRES) continue;
    dot(sight.pixelOf(place), 6, PLAIN);
    label(sight.pixelOf(place), placer.draft.scene.entities[id].name);
  }
  for (const { role, spot, point } of survey.handles) {
    const isChosen = role === 'point' && point === placer.point;
    dot(
      survey.pixelOf(spot),
      role === 'insert' ? 5 : isChosen ? 9 : 7,
      role === 'insert' || isChosen ? PLAIN : CHOSEN,
      GLYPHS[role],
    );
  }
  const { pathEnd } = placer;
  if (!pathEnd) return;
  const next = pointer && sight.groundAt(pointer, ground);
  if (next) trace([[pointOn(ground, pathEnd), next]], CHOSEN, 1);
  dot(survey.pixelOf(pathEnd), 7, CHOSEN);
}
