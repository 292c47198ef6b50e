// Every script that a scene file may name, a line for each feature.
export { Motes, Sunbeams, ValleyCloud } from './air';
export {
  BirdSounds,
  CreatureSounds,
  CricketSounds,
  CrowFlocks,
  Fox,
  OwlSounds,
  PeekingCreatures,
  RegionSounds,
} from './animals';
export { Campfire } from './campfire';
export { DesktopEffects } from './effects';
export { Fireflies } from './fireflies';
export { GrassField } from './grass';
export { Hints } from './hints';
export { Hud } from './hud';
export { Menu } from './menu';
export { OrbSounds, Orbs } from './orbs';
export {
  CameraRig,
  ComfortVignette,
  FootstepSynth,
  Hands,
  Headset,
  OrbitCamera,
  PlayerController,
  PlayerInput,
  Teleporter,
} from './player';
export { Groundwork, Waterside } from './props';
export { QualityGovernor } from './quality';
export { PlacedSound } from './recordings';
export { SavedGame } from './saves';
export { SignBoard } from './signs';
export { SkyController } from './sky';
export { SoundMixer } from './sound';
export { ChunkStreamer } from './terrain';
export { ToonShading } from './toon';
export { Vegetation } from './vegetation';
export { GuidedVisit } from './visit';
export { WaterSounds, WaterSurface } from './water';
export { Precipitation, WeatherDriver, WeatherSounds, WindDriver } from './weather';
