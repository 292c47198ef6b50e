/** Repainting the bar in every frame would take time from the loading. */
const BAR_STEPS = 50;

/** What covers the view while it loads, and again if play cannot go on. Its markup is in the page, to show at once. */
export class LoadingScreen {
  private readonly element = document.getElementById('curtain') as HTMLElement;
  private readonly bar = this.element.querySelector('progress') as HTMLProgressElement;
  private readonly message = document.getElementById('curtain-message') as HTMLElement;
  private readonly cause = document.getElementById('curtain-cause') as HTMLElement;
  private failed = false;

  /** `share` runs from 0 to 1. The bar never goes back, though work may be added while it runs. */
  showProgress(share: number, message: string): void {
    if (this.failed) return;
    const stepped = Math.floor(share * BAR_STEPS) / BAR_STEPS;
    if (stepped > this.bar.value) this.bar.value = stepped;
    if (this.message.textContent !== message) this.message.textContent = message;
  }

  async lift(): Promise<void> {
    if (this.failed) return;
    this.element.className = 'lifting';
    await Promise.allSettled(this.element.getAnimations().map(({ finished }) => finished));
    if (!this.failed) this.element.remove();
  }

  showFailure(headline: string, cause: string): void {
    this.failed = true;
    this.element.className = 'failed';
    document.body.append(this.element);
    this.message.textContent = headline;
    this.cause.textContent = cause;
    document.exitPointerLock?.();
  }
}
