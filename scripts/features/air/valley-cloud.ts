import { component } from '../../core/component';
import { needsScript } from '../../core/conditions';
import { smoothstep } from '../../core/math/scalar';
import { graphicsOf } from '../../engine/graphics';
import { CloudSea } from './render/cloud-sea';
import { billowMetres, valleyCloudAmount, valleyCloudAttributes } from './sim/cloud-sea';

/** A sea of cloud in the valleys, on some mornings and in foggy weather. It is mist from within. */
export class ValleyCloud extends component('valleyCloud', valleyCloudAttributes) {
  static readonly runsAfter = ['skyController'];
  static readonly conditions = [needsScript('mornings', 'skyController')];

  private sea!: CloudSea;

  override initialize(): void {
    const graphics = graphicsOf(this);
    graphics.setFeature('VALLEY_CLOUD', true);
    this.sea = this.own(new CloudSea(graphics));
    this.on('disable', this.clear, this);
    this.once('destroy', () => {
      this.stage.fogLayer.aboveShare = 0;
      graphics.setFeature('VALLEY_CLOUD', false);
    });
  }

  override follows(): boolean {
    return true;
  }

  override postUpdate(): void {
    const { stage, height } = this;
    const billows = billowMetres(height, stage.ground.waterLevel);
    stage.fogLayer.aboveShare = smoothstep(height - 1.5 * billows, height - 0.3 * billows, stage.view.eye.y);
    this.sea.update(this, valleyCloudAmount(stage, this));
  }

  private clear(): void {
    this.stage.fogLayer.aboveShare = 0;
    this.sea.update(this, 0);
  }
}
