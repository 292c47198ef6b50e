import type { AppBase } from 'playcanvas';
import type { Stage } from '../state/stage';
import { showNotice } from '../ui/notices';
import { HeadsetSign } from './headset-sign';

/** Says why a save was not taken up, on the page and in the headset, until one is. */
export class MessageBoard {
  message = '';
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

  show(message: string): void {
    this.clear();
    this.message = message;
    this.dismiss = showNotice(message, 'mistake');
  }

  clear(): void {
    this.message = '';
    this.dismiss?.();
    this.takeSignDown();
  }

  private takeSignDown(): void {
    this.sign?.destroy();
    this.sign = undefined;
  }
}
