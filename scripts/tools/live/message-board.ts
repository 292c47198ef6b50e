import type { AppBase } from 'playcanvas';
import type { Stage } from '../../core/stage';
import { showNotice } from '../../engine/page/notices';
import { HeadsetSign } from './headset-sign';

/** A fault in the `files` lasts until a save puts it right. One in the `world` lasts until that next changes. */
export type Topic = 'files' | 'world';

/** Says why a save or a change was not taken up, on the page and in the headset. */
export class MessageBoard {
  private message = '';
  private readonly faults: Record<Topic, string> = { files: '', world: '' };
  private dismiss: (() => void) | undefined;
  private sign: HeadsetSign | undefined;

  constructor(
    private readonly app: AppBase,
    stage: Stage,
  ) {
    app.on('prerender', () => {
      const wanted = this.message !== '' && stage.view.inVr;
      if (wanted) this.sign ??= new HeadsetSign(this.app, this.message);
      if (wanted) this.sign?.followHead();
      else this.takeSignDown();
    });
  }

  get filesFault(): string {
    return this.faults.files;
  }

  /** An empty `fault` clears its topic. */
  post(topic: Topic, fault: string): void {
    this.faults[topic] = fault;
    const message = [...new Set(Object.values(this.faults))].filter(Boolean).join('\n');
    // One that has been dismissed comes back only at another broken save.
    if (message === this.message && topic === 'world') return;
    this.message = message;
    this.dismiss?.();
    this.takeSignDown();
    this.dismiss = message ? showNotice(message, 'mistake') : undefined;
  }

  private takeSignDown(): void {
    this.sign?.destroy();
    this.sign = undefined;
  }
}
