import type { CameraComponent } from 'playcanvas';
import { RADIANS_PER_DEGREE } from '../math/scalar';
import { ORIGIN_STEP_METRES } from '../state/player-state';
import { component } from './component';

/** Carries the camera to where the player is, keeps the floating origin near it, and publishes the view. */
export class CameraRig extends component('cameraRig', {}) {
  private camera!: CameraComponent;

  override initialize(): void {
    this.camera = this.entity.findComponent('camera') as CameraComponent;
  }

  override update(): void {
    const { player, view, ground } = this.stage;
    const { x, z } = player.position;
    view.origin.x = Math.round(x / ORIGIN_STEP_METRES) * ORIGIN_STEP_METRES;
    view.origin.z = Math.round(z / ORIGIN_STEP_METRES) * ORIGIN_STEP_METRES;
    const head = this.camera.entity;
    this.entity.setLocalPosition(x - view.origin.x, ground.heightAt(x, z), z - view.origin.z);
    this.entity.setLocalEulerAngles(0, -90 - player.headingDegrees, 0);
    head.setLocalPosition(0, player.eyeHeight, 0);
    head.setLocalEulerAngles(player.pitchDegrees, 0, 0);
    const eye = head.getPosition();
    Object.assign(view.eye, { x: eye.x + view.origin.x, y: eye.y, z: eye.z + view.origin.z });
    Object.assign(view.forward, head.forward);
    Object.assign(view.up, head.up);
    view.tanHalfHeight = Math.tan((this.camera.fov / 2) * RADIANS_PER_DEGREE);
    view.tanHalfWidth = view.tanHalfHeight * this.camera.aspectRatio;
  }
}
