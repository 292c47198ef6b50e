import { SEMANTIC_ATTR12, SEMANTIC_ATTR13, SEMANTIC_POSITION } from 'playcanvas';
import { rgb, toLinear } from '../../../core/math/colour';
import { cellRandom } from '../../../core/math/random';
import { createQuads, floatLayout, InstancedDrawable } from '../../../engine/drawable';
import { writeColour } from '../../../engine/frame-uniforms';
import { type Graphics, TIME_WRAP_SECONDS } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import type { OrbSettings } from '../orb-attributes';
import { MOST_ORBS, ORB_REACH_METRES, type OrbField } from '../sim/orb-field';
import type { Orb } from '../sim/score-state';

const MOTES = 9;
const FLOATS_PER_ORB = 8;
const BURST_SECONDS = 0.9;
const MOST_BURSTS = 4;
const WHITE = rgb(1);
const linear = rgb();

/** Every orb, with its glow and its motes, in one draw. */
export class OrbLights extends InstancedDrawable {
  private readonly shape = new Float32Array(8);
  private readonly bursts: { orb: Orb; share: number }[] = [];
  private revision = -1;
  private originX = 0;
  private originZ = 0;

  constructor(
    graphics: Graphics,
    private readonly settings: OrbSettings,
  ) {
    const attributes = { aPosition: SEMANTIC_POSITION, aPlace: SEMANTIC_ATTR12, aLook: SEMANTIC_ATTR13 };
    const material = createMaterial({ shader: 'orb', attributes, blend: 'over', twoSided: true });
    const layout = floatLayout(attributes.aPlace, attributes.aLook);
    super(
      graphics,
      createQuads(graphics.device, 1 + MOTES),
      material,
      RENDER_QUEUE.additive,
      layout,
      MOST_ORBS + MOST_BURSTS,
    );
    material.setParameter('uOrb[0]', this.shape);
    this.shape.set([settings.coreRadius, settings.glowRadius, settings.flutter, ORB_REACH_METRES]);
  }

  burst(orb: Readonly<Orb>): void {
    if (this.bursts.push({ orb: { ...orb }, share: 0 }) > MOST_BURSTS) this.bursts.shift();
  }

  update(field: OrbField, dt: number): void {
    const { bursts } = this;
    const { origin } = this.graphics.stage.view;
    this.shape[4] = (this.graphics.stage.seconds * this.settings.flutterRate) % TIME_WRAP_SECONDS;
    const moved = origin.x !== this.originX || origin.z !== this.originZ;
    if (!moved && field.revision === this.revision && bursts.length === 0) return;
    this.revision = field.revision;
    this.originX = origin.x;
    this.originZ = origin.z;
    while (bursts.length > 0 && bursts[0].share >= 1) bursts.shift();
    for (let index = 0; index < field.count; index++) this.write(index, field.orbs[index], 0);
    for (let index = 0; index < bursts.length; index++) {
      const burst = bursts[index];
      burst.share = Math.min(1, burst.share + dt / BURST_SECONDS);
      this.write(field.count + index, burst.orb, burst.share);
    }
    this.visible = field.count + bursts.length > 0;
    if (this.instance.visible) this.commit(field.count + bursts.length);
  }

  private write(index: number, { x, y, z, column, row }: Orb, burst: number): void {
    const { floats } = this;
    const { colours } = this.settings;
    const at = index * FLOATS_PER_ORB;
    floats[at] = x - this.originX;
    floats[at + 1] = y;
    floats[at + 2] = z - this.originZ;
    floats[at + 3] = cellRandom(column, row, -1);
    const colour = colours[Math.floor(cellRandom(column, row, -2) * colours.length)] ?? WHITE;
    writeColour(floats, toLinear(colour, linear), at + 4);
    floats[at + 7] = burst;
  }
}
