// Things to do to a running game. Each runs in the page.

/** Stops everything that moves, from the first frame on, so that two pictures can be compared. */
export function standStill() {
  const { tick } = clock;
  clock.tick = () => {
    if (window.forest?.app) forest.app.timeScale = 0;
    if (window.stage) Object.assign(script('skyController')?.heavens?.clock ?? {}, { paused: true });
    return tick();
  };
}

/** Takes the GL context away for three frames, and gives it back. */
export async function loseContext() {
  const device = forest.app.graphicsDevice;
  const loser = device.gl.getExtension('WEBGL_lose_context');
  const heard = (event) => new Promise((resolve) => device.once(event, () => setTimeout(resolve)));
  await Promise.all([heard('devicelost'), loser.loseContext()]);
  await clock.run(3);
  await Promise.all([heard('devicerestored'), loser.restoreContext()]);
}
