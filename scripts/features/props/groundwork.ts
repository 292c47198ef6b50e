import type { GraphNode } from 'playcanvas';
import { quantity } from '../../core/attributes';
import { component } from '../../core/component';
import { needsScript } from '../../core/conditions';
import type { Plot } from '../../core/ground';
import { ON_GROUND } from '../../scene/use-assets';
import { Anchor } from './render/anchor';

const attributes = {
  level: quantity(4, [0, 30], 'm', 'The radius of the ground that is made level and bare.'),
  clear: quantity(7, [0, 100], 'm', 'The radius within which no trees, bushes or rocks stand.'),
};

/** Making the land again is slow, so a thing that is being moved waits until it has rested this long. */
const REST_SECONDS = 0.3;

const isOnGround = (node: GraphNode | null): boolean =>
  node !== null && (node.tags.has(ON_GROUND) || isOnGround(node.parent));

/** Levels and clears the ground round its entity, wherever that is put. */
export class Groundwork extends component('groundwork', attributes) {
  static readonly several = true;
  static readonly movesNothing = true;
  static readonly runsBefore = ['chunkStreamer'];
  static readonly conditions = [needsScript('*', 'chunkStreamer')];

  private anchor!: Anchor;
  private plot: Plot | undefined;
  private waitSeconds = Infinity;

  override initialize(): void {
    this.anchor = new Anchor(this.entity, this.stage);
    this.survey();
    this.on('enable', this.survey, this);
    for (const event of ['disable', 'destroy']) this.on(event, () => this.publish(undefined));
  }

  override update(dt: number): void {
    this.waitSeconds = this.anchor.follow() ? REST_SECONDS : this.waitSeconds - dt;
    if (this.waitSeconds <= 0) this.survey();
  }

  private survey(): void {
    this.waitSeconds = Infinity;
    this.anchor.follow();
    const { x, y, z } = this.anchor.place;
    const plot = { x, z, height: isOnGround(this.entity) ? undefined : y, level: this.level, clear: this.clear };
    if (JSON.stringify(plot) !== JSON.stringify(this.plot)) this.publish(plot);
  }

  private publish(plot: Plot | undefined): void {
    const { stage } = this;
    stage.plots = [...stage.plots.filter((other) => other !== this.plot), ...(plot ? [plot] : [])];
    this.plot = plot;
  }
}
