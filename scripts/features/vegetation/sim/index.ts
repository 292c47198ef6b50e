export { type FloraSettings, floraAttributes, type Plant, plantAttributes } from '../plant-attributes';
export { BIRDS, type Region } from '../region-attributes';
export { NO_FLORA } from '../spread-attributes';
export { buildPlantTile } from './build-plant-tile';
export { Canopy, canopySpecies } from './canopy';
export { FORMS, type FormName } from './forms';
export { type GrownPlant, growPlant, growVariants } from './grow-plant';
export { Habitat, type WorldRecipe } from './habitat';
export { bakeImpostor, IMPOSTOR_HEIGHT, IMPOSTOR_WIDTH } from './impostor-baker';
export { frameImpostor } from './impostor-frame';
export { squareArea } from './placed-plant';
export { formOf, withAssets } from './plant-form';
export { PlantLibrary } from './plant-library';
export type { Shading } from './plant-mesh';
export { CROSS_FADE, plantRanges } from './plant-ranges';
export {
  FAR_TILE_METRES,
  NEAR_PLANT_REACH_METRES,
  NEAR_TILE_METRES,
  type PlantTile,
  type PlantTileSummary,
  SOLID_FLOATS,
  SOLID_KINDS,
  viewPlantTile,
} from './plant-tile';
export { commonPlants, impostorSides } from './plants-in-reach';
export { Country } from './regions/country';
export { RegionGround, turnsInAutumn } from './regions/region-ground';
export { regionsOf } from './regions/regions-on-stage';
export { scatterPlant } from './scatter';
export { leadingSeason, SEASONS, type Season, seasonOf } from './seasons';
export { agesOf } from './stands';
export { Surfaces } from './surfaces';
export { SURFACE_SIZE } from './surfaces/tone';
export { placeWoodland } from './woodland';
export { fullDensity } from './woodland-density';
