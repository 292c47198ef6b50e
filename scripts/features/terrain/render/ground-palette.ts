import { rgb, scaleColour, toLinear } from '../../../core/math/colour';
import { writeColour } from '../../../engine/frame-uniforms';
import type { Graphics } from '../../../engine/graphics';
import { canopySpecies, type FloraSettings, formOf } from '../../vegetation/sim';
import { hasEdit } from '../edit-attributes';
import type { LandSettings } from '../land-attributes';
import { GROUND_PATTERNS, GROUND_TYPE_MATRICES } from '../land-feature-attributes';
import { CANOPY_SPECIES } from '../sim/ground-tile';
import { pulseOf } from '../sim/ground-types';
import { shoreRamp } from '../sim/shoreline';
import { hasFeatures, hasInlandWater, hasRivers } from '../sim/terrain';

const MATRIX_FLOATS = 16;
const LAYER_FLOATS = 3 * MATRIX_FLOATS;

/** Tells the shaders the land's levels and colours, and keeps its ground types pulsing. */
export class GroundPalette {
  /** `uGroundTypes` in ground-types.glsl. */
  private readonly types = new Float32Array(GROUND_TYPE_MATRICES * MATRIX_FLOATS);
  private readonly scratch = rgb();
  private land: LandSettings | null = null;
  private flora: FloraSettings | null = null;

  constructor(private readonly graphics: Graphics) {}

  update(land: LandSettings): void {
    if (land !== this.land) this.adopt(land);
    const { groundTypes } = land;
    const { types, scratch } = this;
    if (groundTypes.length === 0) return;
    for (let index = 0; index < groundTypes.length; index++) {
      const type = groundTypes[index];
      const glow = type.glow * pulseOf(type, this.graphics.stage.seconds);
      const column = (index >> 2) * LAYER_FLOATS + 4 * (index & 3);
      writeColour(types, toLinear(type.colour, scratch), column);
      types[column + 3] = 1;
      writeColour(types, scaleColour(toLinear(type.glowColour, scratch), glow, scratch), column + MATRIX_FLOATS);
      for (let row = 0; row < 4; row++)
        types[column + 2 * MATRIX_FLOATS + row] = Number(GROUND_PATTERNS[row] === type.pattern);
    }
    this.graphics.setUniform('uGroundTypes[0]', types);
  }

  /** Tells the shaders which trees drop needles, and whether regions colour the ground. */
  strew(flora: FloraSettings): void {
    if (flora === this.flora) return;
    this.flora = flora;
    const trees = canopySpecies(flora.plants);
    const conifers = new Float32Array(CANOPY_SPECIES).map((_, at) => (trees[at] && formOf(trees[at]).pointed ? 1 : 0));
    this.graphics.setUniform('uConifers[0]', conifers);
    this.graphics.setFeature('REGIONS', flora.regions.length > 0);
  }

  /** Rain and the like outlive the land, and must stop reading its maps. */
  destroy(): void {
    for (const feature of ['LAND_FEATURES', 'INLAND_WATER', 'TRAILS', 'RIVERS', 'REGIONS'] as const)
      this.graphics.setFeature(feature, false);
  }

  private adopt(land: LandSettings): void {
    const { graphics } = this;
    const { levels, colours } = land;
    this.land = land;
    const zones = [levels.subalpine, levels.treeline, levels.alpine, levels.snow];
    graphics.frame.uZones.set(zones.map((height) => height / land.zoneBlend));
    graphics.frame.uZoneScale[0] = 1 / land.zoneBlend;
    graphics.frame.uWaterLevel[0] = levels.water;
    graphics.frame.uShoreRamp.set(shoreRamp(levels));
    graphics.frame.uTerraceStep[0] = land.terraces.step;
    const palette = new Float32Array(4 * Object.keys(colours).length);
    for (const [index, colour] of Object.values(colours).entries()) writeColour(palette, toLinear(colour), 4 * index);
    graphics.setUniform('uGroundColours[0]', palette);
    graphics.setFeature('LAND_FEATURES', hasFeatures(land));
    graphics.setFeature('INLAND_WATER', hasInlandWater(land));
    graphics.setFeature('TRAILS', hasEdit(land, 'trail'));
    graphics.setFeature('RIVERS', hasRivers(land));
  }
}
