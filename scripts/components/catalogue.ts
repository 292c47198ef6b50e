import { CameraRig } from './camera-rig';
import { ChunkStreamer } from './chunk-streamer';
import { ComfortVignette } from './comfort-vignette';
import type { ComponentType } from './component';
import { Hands } from './hands';
import { Headset } from './headset';
import { PlayerController } from './player-controller';
import { PlayerInput } from './player-input';
import { Teleporter } from './teleporter';
import { WeatherDriver } from './weather-driver';

/** Every script that a scene file may name. */
export const COMPONENTS: readonly ComponentType[] = [
  CameraRig,
  ChunkStreamer,
  ComfortVignette,
  Hands,
  Headset,
  PlayerController,
  PlayerInput,
  Teleporter,
  WeatherDriver,
];
