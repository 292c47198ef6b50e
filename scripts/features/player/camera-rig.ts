import { type CameraComponent, Vec3 } from 'playcanvas';
import { component } from '../../core/component';
import { surfaceAt } from '../../core/ground';
import { point } from '../../core/math/vector';
import { measureLens } from '../../engine/field-of-view';
import { followOrigin } from './sim/floating-origin';
import { takePlacement } from './sim/player-requests';
import { directionToWorld, followHead, placeRoom, pointToWorld } from './sim/room';

const axis = new Vec3();
const headStep = point();

/**
 * Carries the camera to where the player is, keeps the floating origin near it, and publishes the view. Its entity
 * is the player's room: the camera is its child, since a headset overwrites the camera's own pose.
 */
export class CameraRig extends component('cameraRig', {}) {
  static readonly runsAfter = ['playerController', 'orbitCamera'];

  private camera!: CameraComponent;

  override initialize(): void {
    const camera = this.entity.findComponent('camera') as CameraComponent | null;
    if (camera?.entity.parent !== this.entity) {
      throw new Error(`cameraRig on "${this.entity.name}" needs a child entity with a camera.`);
    }
    this.camera = camera;
  }

  override update(): void {
    const { player, tracking, view } = this.stage;
    if (!player.controlled) this.keepOnGround();
    const { room, origin } = view;
    placeRoom(player, tracking, room);
    origin.x = followOrigin(origin.x, player.position.x);
    origin.z = followOrigin(origin.z, player.position.z);
    this.entity.setLocalPosition(room.position.x - origin.x, room.position.y, room.position.z - origin.z);
    this.entity.setLocalEulerAngles(0, -90 - room.headingDegrees, 0);

    const head = this.camera.entity;
    if (!tracking.active) {
      const { boom } = this.stage.requests;
      head.setLocalPosition(0, boom.active ? boom.up : player.eyeHeight, boom.active ? boom.back : 0);
      head.setLocalEulerAngles(boom.active ? boom.pitchDegrees : player.pitchDegrees, 0, 0);
    }
    view.inVr = tracking.active;
    // Worked out in doubles, and not read back from the engine's single-precision matrices.
    pointToWorld(room, head.getLocalPosition(), view.eye);
    directionToWorld(room.headingDegrees, head.getLocalRotation().transformVector(Vec3.FORWARD, axis), view.forward);
    directionToWorld(room.headingDegrees, head.getLocalRotation().transformVector(Vec3.UP, axis), view.up);
    this.publishFieldOfView();
    this.publishHands();
  }

  /** All that a scene with no PlayerController does for the player. */
  private keepOnGround(): void {
    const { player, tracking, ground, requests } = this.stage;
    const { position } = player;
    const placement = takePlacement(requests, player);
    if (placement) Object.assign(position, { x: placement.x, z: placement.z });
    followHead(player, tracking, headStep);
    position.x += headStep.x;
    position.z += headStep.z;
    player.floorY = position.y = surfaceAt(ground, position.x, position.z);
  }

  private publishFieldOfView(): void {
    const { tracking, view } = this.stage;
    if (tracking.active) {
      view.tanHalfWidth = tracking.tanHalfWidth;
      view.tanHalfHeight = tracking.tanHalfHeight;
      return;
    }
    measureLens(this.camera, view);
  }

  private publishHands(): void {
    const { tracking, view } = this.stage;
    for (let side = 0; side < view.hands.length; side++) {
      const hand = view.hands[side];
      const pointer = tracking.pointers[side];
      hand.tracked = tracking.active && pointer.kind !== 'none';
      if (!hand.tracked) continue;
      pointToWorld(view.room, pointer.grip.position, hand.position);
      pointToWorld(view.room, pointer.fingertip, hand.fingertip);
    }
  }
}
