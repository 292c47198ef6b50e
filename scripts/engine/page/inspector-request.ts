let toggle: (() => void) | undefined;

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
