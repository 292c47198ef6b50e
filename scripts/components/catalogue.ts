import { BirdSounds } from './bird-sounds';
import { CameraRig } from './camera-rig';
import { ChunkStreamer } from './chunk-streamer';
import { ComfortVignette } from './comfort-vignette';
import type { ComponentType } from './component';
import { CreatureSounds } from './creature-sounds';
import { CricketSounds } from './cricket-sounds';
import { CrowFlocks } from './crow-flocks';
import { DesktopEffects } from './desktop-effects';
import { Fireflies } from './fireflies';
import { FootstepSynth } from './footstep-synth';
import { Fox } from './fox';
import { GrassField } from './grass-field';
import { Hands } from './hands';
import { Headset } from './headset';
import { Hints } from './hints';
import { Hud } from './hud';
import { Menu } from './menu';
import { OrbSounds } from './orb-sounds';
import { OrbitCamera } from './orbit-camera';
import { Orbs } from './orbs';
import { OwlSounds } from './owl-sounds';
import { PeekingCreatures } from './peeking-creatures';
import { PlayerController } from './player-controller';
import { PlayerInput } from './player-input';
import { Precipitation } from './precipitation';
import { QualityGovernor } from './quality-governor';
import { SavedGame } from './saved-game';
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
  CrowFlocks,
  Fireflies,
  DesktopEffects,
  FootstepSynth,
  Fox,
  GrassField,
  Hands,
  Headset,
  Hints,
  Hud,
  Menu,
  OrbSounds,
  OrbitCamera,
  Orbs,
  OwlSounds,
  PeekingCreatures,
  PlayerController,
  PlayerInput,
  Precipitation,
  QualityGovernor,
  SavedGame,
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
