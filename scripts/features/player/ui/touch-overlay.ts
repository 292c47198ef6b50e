function part<Tag extends 'div' | 'button'>(tag: Tag, name: string, parent: HTMLElement): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.className = name;
  return parent.appendChild(element);
}

/** The joystick and buttons of a touch screen. Their look is in controls.css. */
export class TouchOverlay {
  private readonly root = part('div', 'touch-controls', document.body);
  readonly joystick = part('div', 'touch-joystick', this.root);
  private readonly knob = part('div', 'touch-knob', this.joystick);
  readonly run = part('button', 'touch-run', this.root);
  readonly jump = part('button', 'touch-jump', this.root);
  private mirrored = false;

  /** An `unseen` overlay still works. */
  constructor(joystickRadius: number, unseen: boolean) {
    document.body.style.setProperty('--joystick-radius', `${joystickRadius}px`);
    this.root.classList.toggle('unseen', unseen);
    this.run.textContent = 'Run';
    this.jump.textContent = 'Jump';
    this.showRunning(false);
  }

  showRunning(running: boolean): void {
    this.run.setAttribute('aria-pressed', String(running));
  }

  moveKnob(rightPixels: number, downPixels: number): void {
    this.knob.style.transform = `translate(${rightPixels}px, ${downPixels}px)`;
  }

  mirror(mirrored: boolean): void {
    if (mirrored !== this.mirrored) this.root.classList.toggle('mirrored', mirrored);
    this.mirrored = mirrored;
  }

  destroy(): void {
    this.root.remove();
  }
}
