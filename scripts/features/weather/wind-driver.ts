import { component } from '../../core/component';
import { graphicsOf } from '../../engine/graphics';
import { Wind, windAttributes } from './sim/wind';

/** Blows one wind through everything, as hard as the weather says. Without it the air is still. */
export class WindDriver extends component('windDriver', windAttributes) {
  static readonly runsAfter = ['weatherDriver'];

  private readonly wind = new Wind();

  override initialize(): void {
    this.once('destroy', () => {
      this.stage.wind.strength = 0;
      graphicsOf(this).frame.uWindStrength[0] = 0;
    });
  }

  override update(dt: number): void {
    const { weather, view, wind } = this.stage;
    this.wind.advance(this, weather.windFactor, view.eye, dt, wind);
  }

  override follows(): boolean {
    return true;
  }

  override postUpdate(): void {
    const { view, wind } = this.stage;
    const { frame } = graphicsOf(this);
    frame.uWindDirection[0] = wind.x;
    frame.uWindDirection[1] = wind.z;
    frame.uWindStrength[0] = wind.strength;
    frame.uWindPhase[0] = this.wind.phase;
    frame.uGusts[0] = this.wind.noiseU(view.origin.x);
    frame.uGusts[1] = this.wind.noiseV(view.origin.z);
    frame.uGusts[2] = this.wind.tilesPerMetre;
    frame.uGusts[3] = this.gustStrength;
  }
}
