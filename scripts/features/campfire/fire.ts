import type { GraphNode } from 'playcanvas';
import type { Solid } from '../../core/ground';
import { rgb, scaleColour } from '../../core/math/colour';
import { cellRandom } from '../../core/math/random';
import { clamp, length2, smoothstep } from '../../core/math/scalar';
import { distanceBetween } from '../../core/math/vector';
import type { Stage } from '../../core/stage';
import { Bed } from '../../engine/audio/bed';
import type { Mixer } from '../../engine/audio/mixer';
import { createLamp } from '../lamps';
import { Anchor } from '../props';
import type { FireSettings } from './fire-attributes';
import { flicker, HEARTH_METRES } from './sim/fire-figures';
import { CRACKLE, crackle } from './sound/crackle';

const FLAME_LIGHT = rgb(1, 0.37, 0.09);
const EMBER_LIGHT = rgb(1, 0.2, 0.03);
const HEARD_METRES = 32;
/** A fire that is higher above the ground than this is on a floor, and lies level. */
const ON_GROUND_METRES = 0.15;

/** One fire at its place in the world: how it lies, what it lights, and its sound. */
export class Fire {
  readonly anchor: Anchor;
  readonly lamp = createLamp();
  readonly solid: Solid = { x: 0, z: 0, radius: 0, top: 0, kind: 'rock' };
  /** The rise of the ground under it, a metre along x and z. */
  readonly slope = { x: 0, z: 0 };
  /** From 0 to 1. It turns the hearth, and sets this fire's flames apart from the next one's. */
  luck = 0;
  metres = 0;
  private readonly bed?: Bed<FireSettings>;

  constructor(
    node: GraphNode,
    readonly settings: FireSettings,
    private readonly stage: Stage,
    mixer: Mixer | undefined,
  ) {
    this.anchor = new Anchor(node, stage);
    this.bed = mixer && new Bed(mixer, CRACKLE, crackle, 0.25);
    this.follow();
    this.luck = cellRandom(Math.round(this.anchor.place.x), Math.round(this.anchor.place.z), 7);
  }

  /** Returns whether it has moved. */
  follow(): boolean {
    const moved = this.anchor.follow();
    this.metres = distanceBetween(this.anchor.place, this.stage.view.eye);
    if (moved) this.settle();
    return moved;
  }

  shine(): void {
    const { lamp, anchor, stage } = this;
    const { size, flames, brightness } = this.settings;
    const salt = Math.floor(this.luck * 1e6);
    const unsteady = 0.25 + 0.75 * Math.min(flames, 1);
    const strength = brightness * (0.6 + 3.7 * flames * (1 - 0.25 * stage.weather.rain));
    const swell = 1 + 0.26 * unsteady * flicker(stage.seconds, salt);
    scaleColour(flames > 0 ? FLAME_LIGHT : EMBER_LIGHT, strength * swell, lamp.light);
    // The light dances a little, which makes the shading of all that is near it move.
    lamp.place.x = anchor.place.x + 0.05 * size * unsteady * flicker(stage.seconds, salt + 3);
    lamp.place.y = anchor.place.y + size * (0.3 + 0.4 * flames * swell);
    lamp.place.z = anchor.place.z + 0.05 * size * unsteady * flicker(stage.seconds, salt + 6);
    lamp.range = (7 + 13 * Math.min(flames, 1.5)) * Math.sqrt(size);
    lamp.falloff = 0.1 / size ** 2;
    lamp.on = true;
  }

  /** Call a few times a second. */
  sound(): void {
    const { settings } = this;
    const nearness = smoothstep(HEARD_METRES, 0.25 * HEARD_METRES, this.metres / Math.sqrt(settings.size));
    this.bed?.set(settings.volume * nearness, settings, this.anchor.place);
  }

  silence(): void {
    this.bed?.stop();
  }

  visitSolids(x: number, z: number, reach: number, visit: (solid: Solid) => void): void {
    const { solid } = this;
    if (length2(solid.x - x, solid.z - z) <= reach + solid.radius) visit(solid);
  }

  private settle(): void {
    const { x, y, z } = this.anchor.place;
    const { ground } = this.stage;
    const radius = HEARTH_METRES * this.settings.size;
    const grounded = Math.abs(y - ground.heightAt(x, z)) < ON_GROUND_METRES;
    const rise = (dx: number, dz: number): number =>
      grounded ? clamp((ground.heightAt(x + dx, z + dz) - ground.heightAt(x - dx, z - dz)) / (2 * radius), -1, 1) : 0;
    this.slope.x = rise(radius, 0);
    this.slope.z = rise(0, radius);
    Object.assign(this.lamp.hearth, { x, z, radius: grounded ? radius : 0 });
    // It is taller than a step, so that the player walks round it.
    Object.assign(this.solid, { x, z, radius, top: y + Math.max(1.2, radius) });
  }
}
