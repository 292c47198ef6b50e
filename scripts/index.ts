// What `import … from 'endless-forest'` gives: the helpers for writing scripts, and the scripts that need no page of ours.
export * from './authoring';
export { ValleyCloud } from './features/air';
export { BirdSounds, CricketSounds, CrowFlocks, OwlSounds, RegionSounds } from './features/animals';
export { Fireflies } from './features/fireflies';
export { GrassField } from './features/grass';
export { FootstepSynth } from './features/player';
export { SkyController } from './features/sky';
export { SoundMixer } from './features/sound';
export { ChunkStreamer } from './features/terrain';
export { ToonShading } from './features/toon';
export { Vegetation } from './features/vegetation';
export { WaterSounds, WaterSurface } from './features/water';
export { Precipitation, WeatherDriver, WeatherSounds, WindDriver } from './features/weather';
