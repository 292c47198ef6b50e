import { component } from '../../core/component';
import { answersTo, needsAny, needsScript } from '../../core/conditions';
import type { Ground } from '../../core/ground';
import { graphicsOf } from '../../engine/graphics';
import { orbAttributes } from './orb-attributes';
import { OrbLights } from './render/orb-lights';
import { OrbField } from './sim/orb-field';
import { Scoring } from './sim/scoring';

/** Scatters glowing orbs over the land, and keeps the score: a point for each, spent by sprinting. */
export class Orbs extends component('orbs', orbAttributes) {
  static readonly conditions = [
    needsAny('flutterRate', 'flutter'),
    needsScript('handRadius', 'headset'),
    answersTo('sprintSecondsPerPoint', 'playerController'),
  ];

  private lights!: OrbLights;
  private scoring!: Scoring;
  private field!: OrbField;
  private ground: Ground | null = null;

  override initialize(): void {
    this.lights = this.own(new OrbLights(graphicsOf(this), this));
    this.scoring = new Scoring(this.stage, this);
    const withdraw = (): void => {
      this.stage.score.nearby = this.ground = null;
    };
    this.on('disable', () => {
      this.lights.visible = false;
      withdraw();
    });
    this.once('destroy', withdraw);
  }

  override postUpdate(dt: number): void {
    const { ground, player, score, loading } = this.stage;
    if (ground !== this.ground) {
      this.ground = ground;
      score.nearby = this.field = new OrbField(ground, score.taken, this);
    }
    if (loading.finished && !score.onTour) {
      const collected = this.scoring.collect();
      if (collected) this.lights.burst(collected);
      this.scoring.chargeForSprint(dt);
    }
    this.field.update(player.position.x, player.position.z, dt);
    this.lights.update(this.field, dt);
  }
}
