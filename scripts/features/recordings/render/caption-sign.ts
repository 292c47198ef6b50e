import { ADDRESS_CLAMP_TO_EDGE, PIXELFORMAT_A8, Texture, Vec3 } from 'playcanvas';
import { damp, length2 } from '../../../core/math/scalar';
import { point } from '../../../core/math/vector';
import { createPen } from '../../../engine/canvas-upload';
import type { Graphics } from '../../../engine/graphics';
import { INKS, letter, Panel, SHAPE, SIGN_ORDER } from '../../signs';

/** In texels, which are also the panel's units. */
const [WIDTH, HEIGHT, TYPE_SIZE, PADDING] = [768, 144, 36, 16];
const METRES_PER_TEXEL = 0.0013;
const AHEAD_METRES = 1.4;
const DROP_METRES = 0.2;
/** It trails the head, since text that is fixed to the face is hard to read. */
const FOLLOW_PER_SECOND = 2.5;

/** A caption in a headset. The browser letters it whole, so that it may be in any script. */
export class CaptionSign extends Panel {
  private readonly pen = createPen(WIDTH, HEIGHT);
  private readonly letters: Texture;
  private readonly ahead = point();
  private readonly middle = point();
  private shown = '';

  constructor(graphics: Graphics) {
    super(graphics, 2, SIGN_ORDER.hint);
    const address = { addressU: ADDRESS_CLAMP_TO_EDGE, addressV: ADDRESS_CLAMP_TO_EDGE };
    const options = { name: 'caption', width: WIDTH, height: HEIGHT, format: PIXELFORMAT_A8 };
    this.letters = new Texture(graphics.device, { ...options, ...address });
    this.letters.setSource(this.pen.canvas);
    this.material.setParameter('uGlyphAtlas', this.letters);
  }

  update(words: string, dt: number): void {
    const { ahead, middle } = this;
    const { eye, forward, up } = this.graphics.stage.view;
    const seconds = this.shown ? dt : Infinity;
    if (words && words !== this.shown) this.layOut(words);
    this.shown = words;
    this.visible = false;
    if (!words) return;
    ahead.x = damp(ahead.x, forward.x * AHEAD_METRES - up.x * DROP_METRES, FOLLOW_PER_SECOND, seconds);
    ahead.y = damp(ahead.y, forward.y * AHEAD_METRES - up.y * DROP_METRES, FOLLOW_PER_SECOND, seconds);
    ahead.z = damp(ahead.z, forward.z * AHEAD_METRES - up.z * DROP_METRES, FOLLOW_PER_SECOND, seconds);
    // It swings round the head, and not through it.
    const stretch = AHEAD_METRES / length2(length2(ahead.x, ahead.z), ahead.y);
    middle.x = eye.x + ahead.x * stretch;
    middle.y = eye.y + ahead.y * stretch;
    middle.z = eye.z + ahead.z * stretch;
    this.place(middle, eye, Vec3.UP, METRES_PER_TEXEL, 1);
  }

  private layOut(words: string): void {
    const box = { left: 2, top: 2, width: WIDTH - 4, height: HEIGHT - 4 };
    const style = { font: 'system-ui, sans-serif', align: 'centre', colour: 'white', largest: TYPE_SIZE } as const;
    const lettering = letter(this.pen, words, box, style);
    this.pen.clearRect(0, 0, WIDTH, HEIGHT);
    lettering.draw();
    this.letters.upload();
    this.box(0, 0, lettering.width + 3 * PADDING, lettering.height + PADDING, PADDING, INKS.backing);
    this.floats.set([0, 0, 1, 1], this.shape(SHAPE.letter, 0, 0, WIDTH, HEIGHT, 0, INKS.text) + 4);
    this.finish();
  }
}
