import { rgb, scaleColour, toLinear } from '../math/colour';
import { pulseOf } from '../world/ground-types';
import type { LandSettings } from '../world/land-attributes';
import { GROUND_PATTERNS, MAX_GROUND_TYPES } from '../world/land-feature-attributes';
import { hasFeatures } from '../world/terrain';
import { writeColour } from './frame-uniforms';
import type { Graphics } from './graphics';

/** Tells the shaders the land's levels and colours, and keeps its ground types pulsing. */
export class GroundPalette {
  /** Two rows for each type: its colour with its pattern's number, and its glow. */
  private readonly types = new Float32Array(MAX_GROUND_TYPES * 8);
  private readonly scratch = rgb();
  private land: LandSettings | null = null;

  constructor(private readonly graphics: Graphics) {}

  update(land: LandSettings): void {
    if (land !== this.land) this.adopt(land);
    const { groundTypes } = land;
    if (groundTypes.length === 0) return;
    for (let index = 0; index < groundTypes.length; index++) {
      const type = groundTypes[index];
      const glow = type.glow * pulseOf(type, this.graphics.stage.seconds);
      writeColour(this.types, toLinear(type.colour, this.scratch), 8 * index);
      this.types[8 * index + 3] = GROUND_PATTERNS.indexOf(type.pattern);
      writeColour(this.types, scaleColour(toLinear(type.glowColour, this.scratch), glow, this.scratch), 8 * index + 4);
    }
    this.graphics.setUniform('uGroundTypes[0]', this.types);
  }

  private adopt(land: LandSettings): void {
    const { graphics } = this;
    const { levels, colours } = land;
    this.land = land;
    graphics.frame.uZones.set([levels.subalpine, levels.treeline, levels.alpine, levels.snow]);
    graphics.frame.uWaterLevel[0] = levels.water;
    graphics.frame.uShoreLevel[0] = levels.shore;
    graphics.frame.uTerraceStep[0] = land.terraces.step;
    const palette = new Float32Array(4 * Object.keys(colours).length);
    for (const [index, colour] of Object.values(colours).entries()) writeColour(palette, toLinear(colour), 4 * index);
    graphics.setUniform('uGroundColours[0]', palette);
    graphics.setFeature('LAND_FEATURES', hasFeatures(land));
  }
}
