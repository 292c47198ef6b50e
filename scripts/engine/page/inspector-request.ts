import { served } from 'virtual:site';
import type { Stage } from '../../core/stage';

let toggle: (() => void) | undefined;

/** The inspector can change anything, so a published scene that limits its visitors does not offer it. */
export function mayInspect({ boundary, locks }: Stage): boolean {
  return Boolean(served) || !(boundary || locks.clock || locks.weather || locks.saving || locks.pages.length > 0);
}

/** Opens the inspector, or closes it. Its code is fetched the first time. */
export function requestInspector(): void {
  toggle?.();
}

/** Says what a request does, and makes the key I ask for it. */
export function answerInspectorRequests(answer: () => void): void {
  toggle = answer;
  window.addEventListener('keydown', (event) => {
    if (event.code !== 'KeyI' || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    const typing = event.target instanceof Element && event.target.closest('input, textarea, select, dialog');
    if (!typing) answer();
  });
}
