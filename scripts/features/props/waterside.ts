import type { GraphNode } from 'playcanvas';
import { component } from '../../core/component';
import type { Ground } from '../../core/ground';
import { type Point, point } from '../../core/math/vector';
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
    const { ground } = this.stage;
    const { children } = this.entity;
    const levels = children.map(this.placeOf, this).flatMap(({ x, z }) => ground.waterAt(x, z)?.surface ?? []);
    const { x, z } = this.placeOf(this.entity);
    const bank = ground.heightAt(x, z) - Math.max(ground.waterLevel, ...levels);
    return bank > 0 && bank < BANK_METRES && levels.length >= children.length / 3;
  }

  private placeOf(node: GraphNode): Point {
    const place = point();
    writeWorldPlace(node, this.stage, place);
    return place;
  }
}
