import type { GraphicsDevice, Mesh } from 'playcanvas';
import { damp, RADIANS_PER_DEGREE, TAU } from '../../../core/math/scalar';
import { direction } from '../../../core/math/vector';
import { createMesh, Drawable } from '../../../engine/drawable';
import { writeColour, writePoint } from '../../../engine/frame-uniforms';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import type { Daylight } from '../sim/daylight';

const ADAPTATION_PER_SECOND = 0.9;
/** The share of the horizon's glow that lights a face turned to it, which gives the hills their form at dusk. */
const GLOW_ON_SLOPES = 0.3;

const SECTORS = 96;
const BANDS = { below: 12, above: 36 };

/** The sky's colours are worked out at its vertices, so its bands crowd towards the horizon, where they change fastest. */
function createDome(device: GraphicsDevice): Mesh {
  const positions: number[] = [];
  const indices: number[] = [];
  for (let band = -BANDS.below; band <= BANDS.above; band++) {
    const share = band < 0 ? -((-band / BANDS.below) ** 1.6) : (band / BANDS.above) ** 1.6;
    const first = positions.length / 3;
    for (let sector = 0; sector < SECTORS; sector++) {
      positions.push(...direction((TAU * sector) / SECTORS, (share * TAU) / 4));
      const [here, next] = [first + sector, first + ((sector + 1) % SECTORS)];
      if (first > 0) indices.push(here - SECTORS, next - SECTORS, next, here - SECTORS, next, here);
    }
  }
  return createMesh(device, positions, indices);
}

/** Draws the sky, and hands its light to every other shader. */
export class SkyDome extends Drawable {
  private readonly sunDisc = new Float32Array(4);
  private exposure = 1;

  constructor(graphics: Graphics) {
    const material = createMaterial({ shader: 'sky', twoSided: true });
    super(graphics, createDome(graphics.device), material, RENDER_QUEUE.sky);
    material.depthWrite = false;
    material.setParameter('uSunDisc', this.sunDisc);
  }

  update(daylight: Daylight, sunRadiusDegrees: number, dt: number): void {
    const { frame, stage } = this.graphics;
    const { palette } = daylight;
    this.exposure = stage.loading.finished
      ? damp(this.exposure, daylight.exposure, ADAPTATION_PER_SECOND, dt)
      : daylight.exposure;
    writeColour(this.sunDisc, daylight.sunDisc);
    this.sunDisc[3] = sunRadiusDegrees * RADIANS_PER_DEGREE;

    writePoint(frame.uSunDirection, stage.sky.sun.direction);
    writePoint(frame.uMoonDirection, stage.sky.moon.direction);
    Object.assign(stage.sky.keyDirection, daylight.keyDirection);
    writeColour(frame.uKeyLight, daylight.keyLight);
    writeColour(frame.uShadeLight, daylight.shadeLight);
    writeColour(frame.uSkyLight, palette.skyLight);
    writeColour(frame.uBounceLight, palette.bounceLight);
    writeColour(frame.uSkyTop, palette.skyTop);
    writeColour(frame.uSkyLow, palette.skyLow);
    writeColour(frame.uSkyLowAway, daylight.awayLow);
    writeColour(frame.uHaze, palette.haze);
    writeColour(frame.uHazeAway, palette.away);
    writeColour(frame.uHorizonGlow, palette.glow);
    writeColour(frame.uSunGlow, daylight.sunGlow);
    writeColour(frame.uCloudDirect, daylight.cloudDirect);
    writeColour(frame.uCloudAmbient, daylight.cloudAmbient);
    for (let channel = 0; channel < 3; channel++) {
      // A face turned away loses as much, and must keep some light.
      frame.uSkyLean[channel] = Math.min(GLOW_ON_SLOPES * frame.uHorizonGlow[channel], 0.5 * frame.uSkyLight[channel]);
    }
    frame.uMoonGlow[0] = daylight.moonGlow;
    frame.uStarlight[0] = daylight.starlight;
    frame.uNightVision[0] = daylight.nightVision;
    frame.uDrain[0] = daylight.tone.drain;
    frame.uDrain[1] = daylight.tone.escape;
    writeColour(frame.uDrainTint, daylight.tone.tint);
    writeColour(frame.uGilding, daylight.tone.gilding);
    writeColour(frame.uAlpenglow, daylight.tone.alpenglow);
    frame.uExposure[0] = this.exposure;
  }
}
