/** The way into VR. Its look is in controls.css. */
export class VrButton {
  private readonly button = document.createElement('button');

  /** An `unseen` button shows only when it is pointed at or tabbed to. */
  constructor(enter: () => void, unseen: boolean) {
    const { button } = this;
    button.textContent = 'Enter VR';
    button.className = unseen ? 'enter-vr unseen' : 'enter-vr';
    button.addEventListener('click', () => {
      // Left with the focus, it would take the next jump for a click.
      button.blur();
      enter();
    });
  }

  show(shown: boolean): void {
    if (!shown) this.button.remove();
    else if (!this.button.isConnected) document.body.append(this.button);
  }

  destroy(): void {
    this.button.remove();
  }
}
