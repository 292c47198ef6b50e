import type { AppBase } from 'playcanvas';
import { everyDraw } from './internals/draws';

/**
 * Draws everything once in the next frame, hidden or not, so that no shader is linked in the middle of play.
 * The engine has no call for this, and skips a mesh that is hidden, culled or has no instances.
 */
export function warmUpShaders(app: AppBase): Promise<void> {
  return new Promise((resolve) => {
    app.once('prerender', () => {
      const states = everyDraw(app.scene).map((mesh) => ({
        mesh,
        visible: mesh.visible,
        cull: mesh.cull,
        count: mesh.instancingCount,
      }));
      for (const { mesh, count } of states) {
        mesh.visible = true;
        mesh.cull = false;
        mesh.instancingCount = Math.max(1, count);
      }
      app.once('postrender', () => {
        for (const { mesh, visible, cull, count } of states) {
          mesh.visible = visible;
          mesh.cull = cull;
          mesh.instancingCount = count;
        }
        resolve();
      });
    });
  });
}
