import {
  AutoExposureEffect,
  type CameraComponent,
  SHADERLANGUAGE_GLSL,
  ShaderChunks,
  SSAOTYPE_COMBINE,
} from 'playcanvas';
import { surfaceAt } from '../../../core/ground';
import { damp, lerp, smoothstep } from '../../../core/math/scalar';
import type { Graphics } from '../../../engine/graphics';
import { LinearFrame } from '../../../engine/internals/linear-frame';
import { shaderSource } from '../../../engine/material';
import { type EffectSettings, type EffectSwitches, effectShare } from '../sim/effect-choices';

/** The engine adds up all the levels of its blur, so each gets a small share. */
const BLOOM_SHARE = 0.04;
const BLOOM_LEVELS = 6;
/** The share of the light that each metre of air scatters, in the open and under trees. */
const [OPEN_AIR, WOODLAND_AIR] = [0.0008, 0.006];
/** What the meter aims for, in stops from middle grey. Left at grey, it would turn every night into dusk. */
const [DAY_STOPS, NIGHT_STOPS] = [0, -4];

/** The engine's full-screen effects, tuned each frame to the scene's settings, the hour and the place. */
export class ScreenEffects {
  private readonly frame: LinearFrame;
  private readonly meter: AutoExposureEffect;
  private originX: number;
  private originZ: number;
  private canopy: number;

  constructor(
    private readonly graphics: Graphics,
    camera: CameraComponent,
  ) {
    const { view, ground } = graphics.stage;
    this.originX = view.origin.x;
    this.originZ = view.origin.z;
    this.canopy = ground.canopyAt(view.eye.x, view.eye.z);
    this.frame = new LinearFrame(graphics.app, camera);
    this.meter = new AutoExposureEffect(graphics.device);
    this.frame.addEffect(this.meter);

    const { bloom, taa, ssao, volumetricFog } = this.frame;
    bloom.blurLevel = BLOOM_LEVELS;
    taa.jitter = 0.6;
    Object.assign(ssao, { type: SSAOTYPE_COMBINE, samples: 12, power: 1, minAngle: 12 });
    Object.assign(volumetricFog, { steps: 32, anisotropy: 0.62 });
    Object.assign(this.meter, { speedDarkToLight: 1.5, speedLightToDark: 0.7 });
    graphics.app.on('prerender', this.followOrigin, this);
  }

  update(on: EffectSwitches, settings: EffectSettings, dt: number): void {
    const { frame, meter, graphics } = this;
    const { quality } = graphics.stage;
    frame.bloom.enabled = on.bloom;
    frame.bloom.intensity = BLOOM_SHARE * settings.bloomStrength * effectShare('bloom', settings, quality);
    frame.bloom.threshold = settings.bloomThreshold;

    frame.taa.enabled = on.taa;
    frame.rendering.sharpness = on.taa ? settings.taaSharpness : 0;

    frame.ssao.enabled = on.ambientOcclusion;
    frame.ssao.radius = settings.occlusionRadius;
    const occlusion = settings.occlusionStrength * effectShare('ambientOcclusion', settings, quality);
    // It darkens the haze along with what is behind it, so it has to give way to fog.
    frame.ssao.intensity = (0.4 * occlusion) / (1 + 100 * graphics.stage.weather.murk);
    frame.ssao.randomize = on.taa;

    meter.enabled = on.autoExposure;
    meter.minEv = -settings.exposureRange;
    meter.maxEv = settings.exposureRange;
    meter.compensation = lerp(NIGHT_STOPS, DAY_STOPS, smoothstep(-0.2, 0.15, graphics.stage.sky.sun.direction.y));

    frame.volumetricFog.enabled = on.sunShafts;
    const shafts = settings.shaftStrength * effectShare('sunShafts', settings, quality);
    graphics.stage.air.marchedShare = on.sunShafts && graphics.keyLight ? Math.min(1, shafts) : 0;
    this.tuneShafts(shafts, dt);
    frame.update();
    this.replaceMarch();
  }

  destroy(): void {
    this.graphics.app.off('prerender', this.followOrigin, this);
    this.graphics.stage.air.marchedShare = 0;
    this.meter.destroy();
    this.frame.destroy();
  }

  private tuneShafts(strength: number, dt: number): void {
    const { graphics } = this;
    const { view, ground, quality } = graphics.stage;
    const { eye } = view;
    const fog = this.frame.volumetricFog;
    this.canopy = damp(this.canopy, ground.canopyAt(eye.x, eye.z), 0.7, dt);
    fog.light = graphics.keyLight;
    fog.maxDistance = quality.shadowReachMetres;
    fog.density = strength * lerp(OPEN_AIR, WOODLAND_AIR, smoothstep(0, 0.6, this.canopy));
    fog.heightBase = surfaceAt(ground, eye.x, eye.z);
  }

  /** The engine sets its own march each time that it makes the pass, and compiles whichever is set when it draws. */
  private replaceMarch(): void {
    ShaderChunks.get(this.graphics.device, SHADERLANGUAGE_GLSL).set('volumetricFogPS', shaderSource('sun-shafts.frag'));
  }

  private followOrigin(): void {
    const { origin } = this.graphics.stage.view;
    if (origin.x === this.originX && origin.z === this.originZ) return;
    this.frame.shiftHistory(origin.x - this.originX, origin.z - this.originZ);
    this.originX = origin.x;
    this.originZ = origin.z;
  }
}
