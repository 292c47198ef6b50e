import { component } from '../../core/component';
import { answersTo, needsAny, startsWithin } from '../../core/conditions';
import { Orbit, orbitAttributes } from './sim/orbit';

/** On a screen, shows the player from behind. It rests in VR. */
export class OrbitCamera extends component('orbitCamera', orbitAttributes) {
  static readonly runsAfter = ['playerController'];
  static readonly conditions = [
    startsWithin('distance'),
    startsWithin('elevation'),
    answersTo('trailRate trailDelay', 'playerInput'),
    needsAny('trailDelay', 'trailRate'),
  ];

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
