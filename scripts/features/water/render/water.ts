import { colour, quantity, type Settings } from '../../../core/attributes';
import { waterLevelAt } from '../../../core/ground';
import { rgb, toLinear } from '../../../core/math/colour';
import { lerp, saturate } from '../../../core/math/scalar';
import { writeColour } from '../../../engine/frame-uniforms';
import type { Graphics } from '../../../engine/graphics';
import { RENDER_QUEUE } from '../../../engine/material';
import { SlicedPass } from '../../../engine/sliced-pass';
import { TimeSlice, UPKEEP } from '../../../engine/time-slice';
import type { ChunkStream } from '../../terrain';
import { PatchCuller, PatchDrawable } from '../../terrain';
import { CANOPY_SPECIES } from '../../terrain/sim';
import { Wake } from '../sim/wake';
import { INLAND_SWELL, Waves } from '../sim/waves';
import { RiverDetail } from './river-detail';

export const waterAttributes = {
  colour: colour('#17495a', 'The colour of deep water.'),
  clarity: quantity(2.6, [0.05, 50], 'm', 'How far one can see through it.'),
  waveHeight: quantity(1, [0, 3], '', 'Multiplies the swell. The weather multiplies it too.'),
  ripples: quantity(0.06, [0, 0.5], '', 'How much a fine day’s breeze roughens the mirror.'),
  foamDepth: quantity(0.16, [0.001, 2], 'm', 'The depth out to which foam laps.'),
};

export type WaterSettings = Settings<typeof waterAttributes>;

export const WATER_SLICE = new TimeSlice(4);
/** The waves' height is rounded up to this, so that a rising sea does not have its patches culled in every frame. */
const SWELL_STEP_METRES = 0.2;

export class Water {
  private readonly surface: PatchDrawable;
  private readonly culler: PatchCuller;
  private readonly panorama: SlicedPass;
  /** The rings of rain and of a swimmer, drawn once for a small tile instead of at every pixel. */
  private readonly rings: SlicedPass;
  private ringed = false;
  private rivers: RiverDetail | null = null;
  private readonly waves = new Waves();
  private readonly wake = new Wake();
  private readonly deep = rgb();
  private readonly body = new Float32Array(4);
  private readonly surf = new Float32Array(2);

  constructor(
    private readonly graphics: Graphics,
    private readonly chunks: ChunkStream,
  ) {
    this.surface = new PatchDrawable(
      graphics,
      { shader: 'water', blend: 'over', twoSided: true },
      RENDER_QUEUE.blended,
    );
    this.culler = new PatchCuller(graphics, chunks, WATER_SLICE, (level, x, z) => this.surface.add(level, x, z));
    this.panorama = new SlicedPass(graphics, {
      shader: 'reflection-panorama',
      width: 768,
      height: 96,
      slices: 2,
      repeats: 'across',
      features: ['INLAND_WATER', 'RIVERS', 'REGIONS', 'FAR_LAND', 'VALLEY_CLOUD'],
    });
    this.rings = new SlicedPass(graphics, { shader: 'ring-map', width: 256, height: 256, slices: 1, repeats: 'both' });
    this.rings.redrawAll();
    graphics.setUniform('uRings[0]', this.wake.packed);
    // Vegetation sets the crowns' colours, if there is one.
    const crowns = graphics.device.scope.resolve('uCrowns[0]');
    crowns.setValue(crowns.getValue() ?? new Float32Array(4 * CANOPY_SPECIES));
    const { material } = this.surface;
    // Kilometres away, one step of depth is more than a lake is deep.
    material.depthBias = -6;
    material.setParameter('uRingMap', this.rings.texture);
    material.setParameter('uReflectionPanorama', this.panorama.texture);
    material.setParameter('uWaves[0]', this.waves.packed);
    material.setParameter('uWater', this.body);
    material.setParameter('uSurf', this.surf);
  }

  update(settings: WaterSettings, dt: number): void {
    const { frame, stage } = this.graphics;
    const { view, weather, ground, player, wind } = stage;
    this.waves.update(view.origin, stage.seconds, settings.waveHeight * weather.waveFactor, weather.rain);
    const ceiling = ground.waterLevel + SWELL_STEP_METRES * Math.ceil(this.waves.highest / SWELL_STEP_METRES);
    if (this.culler.cull(ceiling)) this.surface.finish();
    this.refreshPanorama();
    this.followRivers();

    const wet = player.surface === 'water';
    const flow = wet ? ground.waterAt(player.position.x, player.position.z)?.flow : undefined;
    this.wake.update(player.position, view.origin, wet ? saturate(0.3 + player.speed / 2) : 0, flow, dt);
    this.refreshRings();
    writeColour(this.body, toLinear(settings.colour, this.deep));
    this.body[3] = 1 / settings.clarity;
    this.surf[0] = settings.foamDepth;
    this.surf[1] = settings.ripples * (0.4 + 0.6 * wind.strength);

    frame.uSubmerged[3] = Number(this.isSubmerged());
    for (let channel = 0; channel < 3; channel++) {
      frame.uSubmerged[channel] =
        1.6 * this.body[channel] * (frame.uSkyLight[channel] + 0.5 * frame.uKeyLight[channel]);
    }
  }

  destroy(): void {
    this.graphics.frame.uSubmerged[3] = 0;
    this.surface.destroy();
    this.panorama.destroy();
    this.rings.destroy();
    this.rivers?.destroy();
  }

  private isSubmerged(): boolean {
    const { view, ground } = this.graphics.stage;
    const { x, y, z } = view.eye;
    const level = this.graphics.has('RIVERS') ? waterLevelAt(ground, x, z) : ground.waterLevel;
    const swell = lerp(1, INLAND_SWELL, saturate(level - ground.waterLevel));
    return y < level + this.waves.highest && y < level + swell * this.waves.heightAt(x, z);
  }

  private followRivers(): void {
    const { graphics } = this;
    if (graphics.has('RIVERS') && !graphics.toonLand) {
      this.rivers ??= new RiverDetail(graphics, this.chunks, this.surface.material);
      this.rivers.update();
    } else {
      this.rivers?.destroy();
      this.rivers = null;
    }
  }

  private refreshRings(): void {
    const { graphics } = this;
    const ringed =
      this.surface.count > 0 && !graphics.toonLand && (graphics.stage.weather.rain > 0 || this.wake.spreading);
    // Once more after the last ring, to wipe it away.
    if (ringed || this.ringed) {
      graphics.setUniform('uRings[0]', this.wake.packed);
      this.rings.redrawAll();
    }
    this.ringed = ringed;
  }

  private refreshPanorama(): void {
    const { graphics, panorama } = this;
    if (!graphics.stage.loading.finished && this.chunks.progress === 1) panorama.redrawAll();
    // Toon water mirrors nothing.
    else if (graphics.toonLand) return;
    else if (this.surface.count > 0 && UPKEEP.isDue(graphics.app)) panorama.advance();
  }
}
