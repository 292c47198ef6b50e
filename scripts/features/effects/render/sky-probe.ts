import { rgb, setColour } from '../../../core/math/colour';
import { writeColour } from '../../../engine/frame-uniforms';
import type { Graphics } from '../../../engine/graphics';
import { SlicedPass } from '../../../engine/sliced-pass';
import { PROBE_FACES, SkyShade } from '../sim/sky-shade';

const SECONDS_BETWEEN_READINGS = 0.25;

/**
 * Measures the sky and the clouds as they are drawn, and lights the shade by them. The reading comes back without a
 * wait and goes out in the frame's uniforms, so no shader has a texture more to read.
 */
export class SkyProbe {
  private readonly pass: SlicedPass;
  private readonly shade = new SkyShade();
  private readonly bytes = new Uint8Array(PROBE_FACES * 4);
  private readonly palette = rgb();
  private step: 'waiting' | 'drawing' | 'reading' = 'waiting';
  private secondsToWait = 0;
  private strength = 0;

  constructor(private readonly graphics: Graphics) {
    const { app } = graphics;
    this.pass = new SlicedPass(graphics, {
      shader: 'sky-probe',
      width: PROBE_FACES,
      height: 1,
      slices: 1,
      repeats: 'neither',
    });
    // After the pass's own listener, since it measures against the palette's light.
    app.on('prerender', this.lightShade, this);
    app.on('postrender', this.finishFrame, this);
  }

  update(strength: number, dt: number): void {
    const { finished } = this.graphics.stage.loading;
    this.strength = strength;
    this.shade.settle(finished ? dt : Number.POSITIVE_INFINITY);
    this.secondsToWait -= dt;
    if (this.step !== 'waiting' || (finished && this.secondsToWait > 0)) return;
    this.secondsToWait = SECONDS_BETWEEN_READINGS;
    this.step = 'drawing';
    this.pass.redrawAll();
  }

  destroy(): void {
    const { app } = this.graphics;
    app.off('prerender', this.lightShade, this);
    app.off('postrender', this.finishFrame, this);
    this.pass.destroy();
  }

  private lightShade(): void {
    const { uSkyLight, uSkyLean } = this.graphics.frame;
    this.shade.relight(setColour(this.palette, uSkyLight[0], uSkyLight[1], uSkyLight[2]), this.strength);
    writeColour(uSkyLight, this.shade.light);
    const { r, g, b } = this.shade.lean;
    const kept = 1 - this.strength;
    uSkyLean[0] = uSkyLean[0] * kept + r;
    uSkyLean[1] = uSkyLean[1] * kept + g;
    uSkyLean[2] = uSkyLean[2] * kept + b;
  }

  private finishFrame(): void {
    // A scene with no SkyController never writes them again.
    writeColour(this.graphics.frame.uSkyLight, this.palette);
    this.graphics.frame.uSkyLean.fill(0);
    if (this.step === 'drawing') void this.read();
  }

  private async read(): Promise<void> {
    this.step = 'reading';
    try {
      await this.pass.texture.read(0, 0, PROBE_FACES, 1, { data: this.bytes });
      this.shade.take(this.bytes);
    } catch {
      // The context was lost. The last reading stands until it is back.
    }
    this.step = 'waiting';
  }
}
