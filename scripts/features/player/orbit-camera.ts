import { component } from '../../core/component';
import { Orbit, orbitAttributes } from './sim/orbit';

/** On a screen, shows the player from behind. It runs after PlayerController and before CameraRig, and rests in VR. */
export class OrbitCamera extends component('orbitCamera', orbitAttributes) {
  private orbit!: Orbit;

  override postInitialize(): void {
    const { player, requests } = this.stage;
    this.orbit = new Orbit(this.stage, this);
    this.on('attr:distance', (metres: number) => this.orbit.zoomTo(metres));
    this.on('attr:elevation', (degrees: number) => {
      player.pitchDegrees = -degrees;
    });
    const release = (): void => {
      requests.boom.active = false;
    };
    this.on('disable', release);
    this.once('destroy', release);
  }

  override update(dt: number): void {
    this.orbit.advance(dt);
  }
}
