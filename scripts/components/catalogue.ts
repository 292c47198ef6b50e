import { BirdSounds } from './bird-sounds';
import { CameraRig } from './camera-rig';
import { ChunkStreamer } from './chunk-streamer';
import { ComfortVignette } from './comfort-vignette';
import type { ComponentType } from './component';
import { CreatureSounds } from './creature-sounds';
import { CricketSounds } from './cricket-sounds';
import { FootstepSynth } from './footstep-synth';
import { GrassField } from './grass-field';
import { Hands } from './hands';
import { Headset } from './headset';
import { OrbSounds } from './orb-sounds';
import { OwlSounds } from './owl-sounds';
import { PlayerController } from './player-controller';
import { PlayerInput } from './player-input';
import { Precipitation } from './precipitation';
import { SkyController } from './sky-controller';
import { SoundMixer } from './sound-mixer';
import { Teleporter } from './teleporter';
import { ToonShading } from './toon-shading';
import { Vegetation } from './vegetation';
import { WaterSounds } from './water-sounds';
import { WaterSurface } from './water-surface';
import { WeatherDriver } from './weather-driver';
import { WeatherSounds } from './weather-sounds';
import { WindDriver } from './wind-driver';

/** Every script that a scene file may name. */
export const COMPONENTS: readonly ComponentType[] = [
  BirdSounds,
  CameraRig,
  ChunkStreamer,
  ComfortVignette,
  CreatureSounds,
  CricketSounds,
  FootstepSynth,
  GrassField,
  Hands,
  Headset,
  OrbSounds,
  OwlSounds,
  PlayerController,
  PlayerInput,
  Precipitation,
  SkyController,
  SoundMixer,
  Teleporter,
  ToonShading,
  Vegetation,
  WaterSounds,
  WaterSurface,
  WeatherDriver,
  WeatherSounds,
  WindDriver,
];
