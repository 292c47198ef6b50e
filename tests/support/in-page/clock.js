// Runs in the page before any of its code, and takes over the frame loop and the date. Every frame lasts exactly
// `clock.frameMs` of simulated time, however long the machine takes over it.
(() => {
  const requestRealFrame = window.requestAnimationFrame.bind(window);
  const RealDate = Date;
  const { framesPerSecond, dateMs, fades } = window.harnessOptions;
  const startMs = dateMs ?? RealDate.now();
  let waiting = new Map();
  let lastHandle = 0;

  const clock = {
    frameMs: 1000 / framesPerSecond,
    elapsedMs: 0,

    /** Runs one frame at once, and returns the meter's reading of it. */
    tick() {
      clock.elapsedMs += clock.frameMs;
      const due = waiting;
      waiting = new Map();
      return window.meter.measure(() => {
        for (const callback of due.values()) {
          try {
            callback(clock.elapsedMs);
          } catch (error) {
            reportError(error);
          }
        }
      });
    },

    /** Runs frames back to back, letting messages from workers in between, until `done` or `limit`. */
    async run(limit, done = () => false) {
      const readings = [];
      const { port1, port2 } = new MessageChannel();
      while (readings.length < limit && !done()) {
        readings.push(clock.tick());
        await new Promise((resolve) => {
          port1.onmessage = resolve;
          port2.postMessage(0);
        });
      }
      port1.close();
      return readings;
    },

    /** Runs frames at the display's pace, as a player would meet them. */
    async runPaced(count) {
      const readings = [];
      while (readings.length < count) {
        await new Promise((resolve) => requestRealFrame(() => resolve(readings.push(clock.tick()))));
      }
      return readings;
    },
  };
  window.clock = clock;

  window.requestAnimationFrame = (callback) => {
    waiting.set(++lastHandle, callback);
    return lastHandle;
  };
  window.cancelAnimationFrame = (handle) => waiting.delete(handle);

  const now = () => startMs + Math.round(clock.elapsedMs);
  window.Date = class extends RealDate {
    static now = now;
    constructor(...parts) {
      super(...(parts.length > 0 ? parts : [now()]));
    }
  };

  function runUntilReady() {
    if (window.forest && window.stage?.loading.finished) {
      if (!fades) for (const animation of document.getElementById('curtain')?.getAnimations() ?? []) animation.finish();
      return;
    }
    requestRealFrame(runUntilReady);
    clock.tick();
  }
  requestRealFrame(runUntilReady);
})();
