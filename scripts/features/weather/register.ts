import { registerState } from '../../core/stage';
import { registerUniforms, type UniformsOf } from '../../engine/frame-uniforms';
import { registerShaderConstants } from '../../engine/shader-constants';
import { ROOF_TEXEL_METRES, ROOF_TEXELS } from './sim/roofs';
import {
  createWeatherState,
  createWindState,
  SLOWEST_MULTIPLE,
  type WeatherKind,
  type WeatherState,
  type WindState,
} from './sim/weather-state';
import { GUST_NOISE } from './sim/wind';

declare module '../../core/launch-options' {
  interface LaunchOptions {
    readonly weather?: WeatherKind;
  }
}

declare module '../../core/stage' {
  interface Stage {
    readonly weather: WeatherState;
    readonly wind: WindState;
    /** How far the player has climbed out of the top of any fog, from 0 to 1. Written by ValleyCloud. */
    readonly fogLayer: { aboveShare: number };
  }
}

registerState(() => ({ weather: createWeatherState(), wind: createWindState(), fogLayer: { aboveShare: 0 } }));

const uniforms = registerUniforms(
  {
    full: {
      uWindDirection: [1, 0],
      uWindStrength: [0],
      /** Radians, wrapped like `uTime`. */
      uWindPhase: [0],
      /** Where the gusts' noise has drifted to (xy), its tiles a metre (z), and how much gusts add (w). */
      uGusts: [0, 0, 0, 0],
      /** The corner of the map of roofs (xy), and whether it has any (z). */
      uRoofs: [0, 0, 0],
    },
    half: {
      uWetness: [0],
      uSnowCover: [0],
      uRain: [0],
    },
  },
  (frame, { weather }) => {
    frame.uWetness[0] = weather.wetness;
    frame.uSnowCover[0] = weather.snowCover;
    frame.uRain[0] = weather.rain;
  },
);

declare module '../../engine/frame-uniforms' {
  interface FrameUniforms extends UniformsOf<typeof uniforms> {}
}

registerShaderConstants({ floats: { GUST_NOISE, ROOF_TEXELS, ROOF_TEXEL_METRES, SLOWEST_DROP: SLOWEST_MULTIPLE } });
