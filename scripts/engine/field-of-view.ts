import { ASPECT_AUTO, type CameraComponent } from 'playcanvas';
import { RADIANS_PER_DEGREE } from '../core/math/scalar';
import type { ViewState } from '../core/view-state';
import { shownSizeOf } from './internals/device';

/** Writes how wide a camera sees on a screen. It learns of a new window shape only as it draws, too late to cull by. */
export function measureLens(camera: CameraComponent, view: ViewState): void {
  const { width, height } = camera.renderTarget ?? shownSizeOf(camera.system.app.graphicsDevice);
  const automatic = camera.aspectRatioMode === ASPECT_AUTO;
  const aspect = automatic ? (width * camera.rect.z) / (height * camera.rect.w) : camera.aspectRatio;
  const tangent = Math.tan((camera.fov / 2) * RADIANS_PER_DEGREE);
  view.tanHalfWidth = camera.horizontalFov ? tangent : tangent * aspect;
  view.tanHalfHeight = view.tanHalfWidth / aspect;
}
