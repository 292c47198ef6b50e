import type { AppBase } from 'playcanvas';
import type { Stage } from '../core/stage';
import type { Scene } from '../scene/scene-format';

/** What is playing, as it was loaded. */
export interface Play {
  app: AppBase;
  stage: Stage;
  scene: Scene;
}
