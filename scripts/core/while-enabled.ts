import type { Component } from './component';

/** Keeps what `start` makes for as long as a script is switched on, and makes it afresh when an attribute changes. */
export function whileEnabled(script: Component, start: () => { destroy(): void }): void {
  let running: { destroy(): void } | undefined;
  const restart = (): void => {
    running?.destroy();
    running = script.enabled ? start() : undefined;
  };
  script.on('state', restart);
  script.on('attr', restart);
  script.once('destroy', () => running?.destroy());
  restart();
}
