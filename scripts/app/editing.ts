import { live } from 'virtual:site';
import { answerInspectorRequests, mayInspect } from '../engine/page/inspector-request';
import { showNotice } from '../engine/page/notices';
import { explainFailedLoad } from '../engine/page/site-files';
import type { Play } from './play';

/** The way in to live editing and the inspector. Their code is fetched only when it is wanted. */
export function offerEditing(play: Play): void {
  const toggleInspector = (): void => {
    if (!mayInspect(play.stage)) return;
    import('../tools/inspector/inspector')
      .catch(async ({ message }) => Promise.reject(new Error(await explainFailedLoad('inspector.js', message))))
      .then((module) => module.toggleInspector(play))
      .catch((error) => showNotice(`The inspector could not be opened: ${error.message}`));
  };
  answerInspectorRequests(toggleInspector);
  if (play.stage.launch.inspector) toggleInspector();
  live?.load().then(({ followSaves }) => followSaves(play));
}
