import { element } from '../../../engine/page/element';

/** The ways to ask for the menu from the page: a button in the corner, M and Escape. */
export class MenuButton {
  private readonly listening = new AbortController();
  private readonly button = element('button', { className: 'menu-button', ariaLabel: 'Menu', ariaHasPopup: 'dialog' });

  /** An `unseen` button shows only when it is pointed at or tabbed to. */
  constructor(toggle: () => void, unseen: boolean) {
    const { button } = this;
    button.title = 'Menu (M)';
    button.classList.toggle('unseen', unseen);
    button.addEventListener('click', ({ detail }) => {
      // After a click, the focus would come back to it and take the next jump for another. A key's user needs it back.
      if (detail > 0) button.blur();
      toggle();
    });
    const press = (event: KeyboardEvent): void => {
      const [target] = event.composedPath();
      const typing = target instanceof Element && target.closest('input, textarea, select, [contenteditable]');
      const plain = !(event.repeat || event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented);
      if (!plain || (typing && !typing.closest('.menu')) || (event.code !== 'KeyM' && event.key !== 'Escape')) return;
      event.preventDefault();
      toggle();
    };
    window.addEventListener('keydown', press, { signal: this.listening.signal });
    document.body.append(button);
  }

  destroy(): void {
    this.listening.abort();
    this.button.remove();
  }
}
