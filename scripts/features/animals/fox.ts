import { component } from '../../core/component';
import { answersTo, needs, needsScript } from '../../core/conditions';
import { seededRandom } from '../../core/math/random';
import { type Graphics, graphicsOf } from '../../engine/graphics';
import { FoxModel } from './render/fox-model';
import { FoxBody, foxAttributes } from './sim/fox-body';
import { FoxPose } from './sim/fox-pose';
import { FOX_SHOULDER_METRES } from './sim/fox-skeleton';

/** At rest only its head and tail move, which does not earn a new shadow map in every frame. */
const RESTING_SHADOW_SECONDS = 1 / 15;
const SHADE_METRES = 1.5 * FOX_SHOULDER_METRES;

/** A fox. Under an orbit camera the player is the fox; in VR, or with no such camera, it keeps them company. */
export class Fox extends component('fox', foxAttributes) {
  static readonly conditions = [
    answersTo('playedHeight', 'orbitCamera'),
    needs('companionHeight companionDistance', 'the script "headset", or no "orbitCamera"', ({ cast }) =>
      Boolean(cast.of('headset') || !cast.of('orbitCamera')),
    ),
    needsScript('grassParting', 'grassField'),
  ];

  private graphics!: Graphics;
  private body!: FoxBody;
  private pose!: FoxPose;
  private model!: FoxModel;
  private shadowAgeSeconds = 0;

  override postInitialize(): void {
    const { stage } = this;
    this.graphics = graphicsOf(this);
    this.body = new FoxBody(stage, this);
    this.pose = new FoxPose(stage, this.body, seededRandom(stage.ground.seed));
    this.model = this.own(new FoxModel(this.graphics));
    const leave = (): void => {
      Object.assign(stage.wildlife.companion, { radius: 0, shadeRadius: 0 });
    };
    this.on('state', (enabled: boolean) => {
      this.model.visible = enabled;
    });
    this.on('disable', leave);
    this.once('destroy', leave);
  }

  override postUpdate(dt: number): void {
    const { body, pose } = this;
    body.advance(dt);
    pose.advance(dt);
    this.model.pose(body, pose.joints);

    const { companion } = this.stage.wildlife;
    Object.assign(companion.position, body.position);
    companion.radius = this.grassParting * FOX_SHOULDER_METRES * body.scale;
    companion.shadeRadius = this.model.castsShadow ? 0 : SHADE_METRES * body.scale;
    companion.gait = body.gait;

    this.shadowAgeSeconds += dt;
    const resting = body.gait === 'survey' && !body.leaping;
    if (!this.model.castsShadow || (resting && this.shadowAgeSeconds < RESTING_SHADOW_SECONDS)) return;
    this.shadowAgeSeconds = 0;
    this.graphics.casterRevision++;
  }
}
