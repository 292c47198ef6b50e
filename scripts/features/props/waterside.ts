import type { GraphNode } from 'playcanvas';
import { component } from '../../core/component';
import type { Ground } from '../../core/ground';
import { point } from '../../core/math/vector';
import { writeWorldPlace } from './render/placement';

/** A jetty that starts higher above the water than this stands on stilts in the air. */
const BANK_METRES = 1.5;

/** Shows a jetty or the like only in a world where it fits: its entity on a low bank, and a third of its parts over water. */
export class Waterside extends component('waterside', {}) {
  static readonly movesNothing = true;

  private judged?: Ground;
  private hidden: GraphNode[] = [];

  override update(): void {
    if (this.judged === this.stage.ground) return;
    this.judged = this.stage.ground;
    for (const part of this.hidden) part.enabled = true;
    this.hidden = this.fits() ? [] : this.entity.children.filter(({ enabled }) => enabled);
    for (const part of this.hidden) part.enabled = false;
  }

  private fits(): boolean {
    const { children } = this.entity;
    const bank = this.heightOverWater(this.entity);
    const wet = children.filter((part) => this.heightOverWater(part) < 0);
    return bank > 0 && bank < BANK_METRES && wet.length >= children.length / 3;
  }

  private heightOverWater(node: GraphNode): number {
    const { ground } = this.stage;
    const place = point();
    writeWorldPlace(node, this.stage, place);
    return ground.heightAt(place.x, place.z) - ground.waterLevel;
  }
}
