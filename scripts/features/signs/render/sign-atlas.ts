import { ADDRESS_CLAMP_TO_EDGE, PIXELFORMAT_RGBA8, Texture } from 'playcanvas';
import { createPen, refreshMipmaps } from '../../../engine/canvas-upload';
import type { Graphics } from '../../../engine/graphics';
import { ATLAS_TEXELS, AtlasCells, type Cell, LARGEST_CELL } from '../sim/atlas-cells';
import { FacePainter } from './face-painter';
import type { PlacedSign } from './placed-sign';

/** The one texture that all signs' faces are in. It is one row of cells high until a face needs another. */
export class SignAtlas {
  readonly faces: PlacedSign[] = [];
  texture: Texture;
  /** No face is waiting for another cell. */
  settled = true;
  private readonly cells = new AtlasCells();
  private readonly pen = createPen(1, 1);
  private job?: { face: PlacedSign; cell: Cell; painter: FacePainter };

  constructor(private readonly graphics: Graphics) {
    this.texture = this.createTexture(LARGEST_CELL.height);
    graphics.device.on('devicerestored', () => this.forget(this.faces));
  }

  add(face: PlacedSign): void {
    this.faces.push(face);
    this.settled = false;
  }

  remove(face: PlacedSign): void {
    this.forget([face]);
    if (this.faces.includes(face)) this.faces.splice(this.faces.indexOf(face), 1);
  }

  /** Has these painted afresh. */
  forget(faces: readonly PlacedSign[]): void {
    for (const face of faces) this.cells.settle(face, undefined);
    if (this.job && faces.includes(this.job.face)) {
      this.cells.giveBack(this.job.cell);
      this.job = undefined;
    }
    this.settled = false;
  }

  /** Paints up to so many strips, and returns whether any face has changed its cell. */
  paint(strips: number): boolean {
    let changed = false;
    for (let strip = 0; strip < strips && !this.settled; strip++) {
      this.job ??= this.nextJob();
      const { job } = this;
      this.settled = !job;
      if (!job || job.painter.waiting) break;
      if (!job.painter.paintStrip(this.texture)) continue;
      this.cells.settle(job.face, job.cell);
      this.job = undefined;
      changed = true;
    }
    if (changed) refreshMipmaps(this.texture);
    return changed;
  }

  private nextJob(): SignAtlas['job'] {
    const move = this.cells.nextMove(this.faces);
    if (!move) return undefined;
    const { face, cell } = move;
    if (cell.top >= this.texture.height) this.grow();
    return {
      face,
      cell,
      painter: new FacePainter(this.pen, cell, face.settings, face.size, this.graphics.stage.assets),
    };
  }

  /** Takes the whole texture, which blanks the signs for a moment. */
  private grow(): void {
    this.texture.destroy();
    this.texture = this.createTexture(ATLAS_TEXELS);
    this.forget(this.faces);
  }

  private createTexture(height: number): Texture {
    const address = { addressU: ADDRESS_CLAMP_TO_EDGE, addressV: ADDRESS_CLAMP_TO_EDGE };
    const options = { name: 'signs', width: ATLAS_TEXELS, height, format: PIXELFORMAT_RGBA8, anisotropy: 8 };
    return new Texture(this.graphics.device, { ...options, ...address });
  }
}
