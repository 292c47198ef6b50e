import { openGame } from './game.js';

/** The shipped game on bare land: quick to load, and with nothing in the way. */
export function bareForest(changes = {}) {
  const entities = ['game', 'player', 'camera', 'land', 'sky'];
  return (forest) => {
    const scene = JSON.parse(forest);
    const kept = entities.map((name) => [name, changes[name] ?? scene.entities[name]]);
    return { ...scene, entities: Object.fromEntries(kept) };
  };
}

/** Adds ways to play with orbs and the page's menu to a game's page, or to another tab. */
export function gathering(page) {
  const run = (action, argument) => page.evaluate(action, argument);
  const frames = (count) => run((limit) => clock.run(limit).then(() => {}), count);
  const place = async (where) => {
    await run((placement) => void Object.assign(stage.requests, { placement }), where);
    await frames(3);
  };
  const nearestOrb = () =>
    run(() => {
      const { orbs, count } = stage.score.nearby;
      const away = ({ x, z }) => Math.hypot(x - stage.player.position.x, z - stage.player.position.z);
      return orbs.slice(0, count).sort((a, b) => away(a) - away(b))[0];
    });
  return {
    run,
    place,
    nearestOrb,
    notices: () => page.locator('.notice p').allTextContents(),

    async gather() {
      const orb = await nearestOrb();
      await place({ x: orb.x, z: orb.z });
      return orb;
    },

    async openMenu(name) {
      if (!(await page.getByRole('dialog').isVisible())) await page.keyboard.press('KeyM');
      await page.getByRole('navigation').getByRole('button', { name }).click();
    },

    /** Presses a button of the menu that loads another world. */
    async leaveBy(name) {
      await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name }).click()]);
      await run(() => forest.ready);
      await frames(2);
    },

    /** Opens an address of the same site, or the same one again. */
    async go(address) {
      await (address ? page.goto(address) : page.reload());
      await run(() => forest.ready);
      await frames(2);
    },
  };
}

export async function openBareForest({ files, ...options } = {}) {
  const game = await openGame({
    size: [800, 520],
    ...options,
    files: { 'scenes/forest.json': bareForest(), ...files },
  });
  return Object.assign(game, gathering(game.page));
}
