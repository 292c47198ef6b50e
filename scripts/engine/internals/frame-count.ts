import type { AppBase } from 'playcanvas';

/** How many times the app has been updated since it started. */
export function frameOf(app: AppBase): number {
  return app.frame;
}
