import { element } from '../../../engine/page/element';
import type { Hint } from '../sim/hint-sequence';

/** A hint on a screen. The words stay while it fades. */
export class HintLine {
  private readonly root = element('p', { className: 'hint', ariaLive: 'polite' });
  private hint: Hint | null = null;

  constructor() {
    document.body.append(this.root);
  }

  show(hint: Hint | null): void {
    if (hint === this.hint) return;
    this.hint = hint;
    this.root.classList.toggle('shown', hint !== null);
    if (hint) this.root.replaceChildren(element('b', {}, hint.title), ' ', hint.text);
  }

  destroy(): void {
    this.root.remove();
  }
}
