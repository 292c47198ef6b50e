import { live } from 'virtual:site';
import type { AppBase } from 'playcanvas';
import type { Scene } from '../scene/scene-format';
import type { Stage } from '../state/stage';
import { answerInspectorRequests } from '../ui/inspector-request';
import { showNotice } from '../ui/notices';
import { explainFailedLoad } from '../ui/site-files';

/** What is playing, as it was loaded. */
export interface Play {
  app: AppBase;
  stage: Stage;
  scene: Scene;
}

/** The way in to live editing and the inspector. Their code is fetched only when it is wanted. */
export function offerEditing(play: Play): void {
  const toggleInspector = (): void => {
    import('../inspector/inspector')
      .catch(async ({ message }) => Promise.reject(new Error(await explainFailedLoad('inspector.js', message))))
      .then((module) => module.toggleInspector(play))
      .catch((error) => showNotice(`The inspector could not be opened: ${error.message}`));
  };
  answerInspectorRequests(toggleInspector);
  if (play.stage.launch.inspector) toggleInspector();
  live?.load().then(({ followSaves }) => followSaves(play));
}
