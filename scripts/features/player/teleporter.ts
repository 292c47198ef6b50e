import { colour, quantity } from '../../core/attributes';
import { component } from '../../core/component';
import { answersTo, needsScript } from '../../core/conditions';
import { point } from '../../core/math/vector';
import { Rise } from '../../core/rise';
import { graphicsOf } from '../../engine/graphics';
import { GAZE, type Side } from '../../engine/xr/tracking';
import { Blink } from './render/blink';
import { TeleportMarker } from './render/teleport-marker';
import { pulseController } from './sim/player-requests';
import { directionToWorld, pointToWorld } from './sim/room';
import { TeleportAim, teleportAttributes } from './sim/teleport-aim';

const attributes = {
  ...teleportAttributes,
  colour: colour('#4fe3c1', 'The colour of the arc and its ring.'),
  refusedColour: colour('#ff6a4d', 'Their colour where the player cannot go.'),
  blinkSeconds: quantity(0.12, [0, 1], 's', 'In VR, how long the new place takes to fade in. 0 cuts straight to it.'),
};

const direction = point();

/** Shows where a teleport would land, and sends the player there. */
export class Teleporter extends component('teleporter', attributes) {
  static readonly runsAfter = ['cameraRig'];
  static readonly conditions = [
    needsScript('*', 'headset'),
    answersTo('range steepestSlope colour refusedColour', 'playerInput'),
  ];

  private aim!: TeleportAim;
  private marker!: TeleportMarker;
  private blink!: Blink;
  private readonly placements = new Rise(this.stage.player.placements);
  private aimedWith: number | null = null;

  override initialize(): void {
    this.aim = new TeleportAim(this);
    this.marker = this.own(new TeleportMarker(graphicsOf(this)));
    this.blink = this.own(new Blink(graphicsOf(this)));
    this.on('enable', () => this.placements.seen(this.stage.player.placements));
    this.on('disable', () => {
      this.marker.visible = false;
      this.blink.open();
    });
  }

  override update(dt: number): void {
    this.blinkOnArrival(dt);
    const { intents, tracking, view, ground, requests, loading, boundary } = this.stage;
    const { aim } = this;
    const index = loading.finished && !requests.holdStill ? intents.aimingPointer : null;
    // Letting go jogs the hand, so the player goes where the ring last stood.
    const settled = intents.teleport && index === this.aimedWith;
    this.aimedWith = intents.teleport ? null : index;
    this.marker.visible = false;
    if (index === null) return;

    if (!settled) {
      const pointer = tracking.pointers[index];
      pointToWorld(view.room, pointer.origin, aim.start);
      aim.trace(
        ground,
        directionToWorld(view.room.headingDegrees, pointer.direction, direction),
        index === GAZE,
        view.eye,
      );
      if (boundary && boundary.depthAt(aim.landing.x, aim.landing.z) < 0) {
        aim.allowed = false;
        boundary.refusals++;
      }
    }
    if (!intents.teleport) {
      this.marker.show(aim, index !== GAZE, aim.allowed ? this.colour : this.refusedColour);
    } else if (aim.allowed) {
      requests.placement = { ...aim.landing };
      if (index !== GAZE) pulseController(requests, index as Side, 0.25, 0.03);
    }
  }

  private blinkOnArrival(dt: number): void {
    const { player, view } = this.stage;
    const blinks = view.inVr && this.blinkSeconds > 0;
    if (this.placements.seen(player.placements) && blinks) this.blink.shut();
    this.blink.update(blinks ? dt / this.blinkSeconds : 1);
  }
}
