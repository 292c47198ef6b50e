import { component } from '../../core/component';
import { answersTo, needs } from '../../core/conditions';
import { hasRivers, type LandSettings } from '../terrain/sim';
import { movementAttributes } from './movement-attributes';
import { Locomotion } from './sim/locomotion';

/** Walks, wades, swims and skis the player through the world. */
export class PlayerController extends component('playerController', movementAttributes) {
  static readonly runsAfter = ['playerInput'];
  static readonly conditions = [
    answersTo('walkSpeed sprintSpeed jumpSpeed bob', 'playerInput'),
    answersTo('steepestSlope swimming skiing', 'chunkStreamer'),
    needs('start.viewpoint', 'a "chunkStreamer" with rivers, and no terraces', ({ cast }) => {
      const land = cast.of<LandSettings>('chunkStreamer');
      return Boolean(land && hasRivers(land));
    }),
  ];

  private locomotion!: Locomotion;

  override postInitialize(): void {
    const { player } = this.stage;
    this.locomotion = new Locomotion(this.stage, this);
    player.controlled = true;
    this.on('attr:start', () => Object.assign(player.home, this.start));
    this.on('state', (enabled: boolean) => {
      player.controlled = enabled;
    });
    this.once('destroy', () => {
      player.controlled = false;
    });
  }

  override follows(): boolean {
    return true;
  }

  override update(dt: number): void {
    this.locomotion.update(dt);
  }
}
