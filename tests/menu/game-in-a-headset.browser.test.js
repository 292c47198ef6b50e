import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { openBareForest } from '../support/gathering.js';
import { wear } from '../support/wearing.js';

let game;
let quest;
let linksAtReady;
beforeAll(async () => {
  game = await openBareForest({ headset: true, size: [800, 400], query: { at: '62,22' }, framesPerSecond: 30 });
  quest = wear(game);
  linksAtReady = await game.run(() => meter.links);
  await game.enterVr();
  await game.page.waitForFunction(() => script('menu').views, null, { polling: 20 });
});
afterAll(() => game?.close());
beforeEach(() => quest.relax());
afterEach(() => expect(game.errors).toEqual([]));

const menuIsOpen = () => game.run(() => script('menu').model.open);

async function tap(side, name) {
  for (const value of [1, 0]) {
    await quest.button(side, name, value);
    await game.frames(3);
  }
}

/** Turns a part of the emulator until the pointer's ray meets the named target, `along` its width from the middle. */
async function aim(part, pointer, name, along = 0) {
  const angles = { turn: 0, pitch: 0 };
  for (let step = 0; step < 5; step++) {
    await quest.pose(part, angles);
    await game.frames(2);
    const miss = await game.run(
      ([pointer, name, along]) => {
        const { sign, layout } = script('menu').views.board;
        const target = layout.targets.find((found) => found.name === name);
        const head = {
          origin: stage.tracking.head.position,
          direction: script('cameraRig')
            .camera.entity.getLocalRotation()
            .transformVector(sign.normal.clone().set(0, 0, -1)),
        };
        const spot = {};
        sign.meet(stage.tracking.pointers[pointer] ?? head, spot);
        return [target.x + along * target.width - spot.x, target.y - spot.y].map((units) =>
          Math.atan((units * sign.metresPerUnit) / spot.z),
        );
      },
      [pointer, name, along],
    );
    angles.turn += (miss[0] * 160) / Math.PI;
    angles.pitch -= (miss[1] * 160) / Math.PI;
  }
}

async function click(name) {
  await aim('headset.controllers.right', 1, name);
  await tap('right', 'trigger');
}

test('the wrist shows the map to both eyes when it is looked at, in one draw for each', async () => {
  await game.run(() => void Object.assign(script('hints'), { enabled: false }));
  const fewestDraws = async () => Math.min(...(await game.frames(20)).map(({ draws }) => draws));
  await quest.pose('headset.controllers.left', { at: [-0.3, 0.8, 0] });
  const [hidden, without] = [await fewestDraws(), await game.picture()];
  await quest.pose('headset.controllers.left', { at: [0, 1.5, -0.45] });
  expect(await fewestDraws()).toBe(hidden + 2);
  const shown = await game.picture();
  const isDot = ([r, g, b]) => r < 130 && g > 215 && b > 190 && b < 235;
  const dots = ({ pixel }, left) => {
    let count = 0;
    for (let x = left + 140; x < left + 260; x++) for (let y = 130; y < 270; y++) count += isDot(pixel(x, y));
    return count;
  };
  for (const left of [0, 400]) expect(dots(shown, left)).toBeGreaterThan(dots(without, left) + 3);

  const widthAt = async (metres) => {
    await game.run((wristMapSize) => void Object.assign(script('hud'), { wristMapSize }), metres);
    await game.frames(1);
    return game.run(() => Math.hypot(...script('hud').wrist.material.getParameter('uPanel[0]').data.slice(4, 7)));
  };
  expect((await widthAt(0.17)) / (await widthAt(0.085))).toBeCloseTo(2, 2);
});

test('reaching for an orb collects it, with a pulse in that hand', async () => {
  const orb = await game.nearestOrb();
  await game.place({ x: orb.x - 1.45, z: orb.z, headingDegrees: 0 });
  expect((await game.state()).score).toBe(0);
  const height = orb.y - (await game.run(() => stage.view.room.position.y));
  await quest.pose('headset.controllers.right', { at: [0, height, -0.8] });
  await game.until(() => forest.state().score === 1, null, 1);
  expect(await game.run(() => stage.requests.pulses.map(({ strength }) => strength > 0))).toEqual([false, true]);
});

test('a controller’s ray turns the pages, flips a switch and drags a slider', async () => {
  await tap('left', 'y-button');
  await click('Comfort');
  await click('Movement: teleport');
  await aim('headset.controllers.right', 1, 'Vignette');
  await quest.button('right', 'trigger', 1);
  await game.frames(3);
  await aim('headset.controllers.right', 1, 'Vignette', 0.48);
  await quest.button('right', 'trigger', 0);
  await click('More');
  await click('Soften lightning');
  expect(await game.run(() => stage.preferences)).toMatchObject({ movement: 'teleport', vignette: 1 });
  expect(await game.run(() => script('weatherDriver').softenFlashes)).toBe(true);
  await click('Close');
  expect(await menuIsOpen()).toBe(false);
});

test('a hand opens the menu and pinches in it, without teleporting', async () => {
  const { position } = await game.state();
  await quest.useHands(true);
  await quest.pose('headset.hands.left', { roll: 180 });
  for (const value of [1, 0]) await quest.pinch('left', value);
  for (const name of ['Sky', 'Weather: snowy', 'Close']) {
    await aim('headset.hands.right', 1, name);
    for (const value of [1, 0]) await quest.pinch('right', value);
  }
  expect(await game.state()).toMatchObject({ weather: 'snowy', position });
  expect(await menuIsOpen()).toBe(false);
});

test('a gaze and a pinch work the menu', async () => {
  await tap('left', 'y-button');
  await aim('headset', null, 'Weather: cloudy');
  await game.run(() => {
    const inputSource = { handedness: 'none', targetRayMode: 'transient-pointer', targetRaySpace: headset.viewerSpace };
    const send = (type, fields) =>
      headset.activeSession.dispatchEvent(Object.assign(new Event(type), { inputSource, ...fields }));
    forest.app.xr.once('update', (frame) => {
      send('inputsourceschange', { added: [inputSource], removed: [] });
      for (const type of ['selectstart', 'select', 'selectend']) send(type, { frame });
      send('inputsourceschange', { added: [], removed: [inputSource] });
    });
  });
  await game.frames(4);
  expect((await game.state()).weather).toBe('cloudy');
  await tap('left', 'y-button');
});

test('the benchmark reports its missed frames, and gives everything back, finished or stopped', async () => {
  await tap('left', 'y-button');
  await click('Benchmark');
  const everything = async () => {
    const { position, heading, weather, score, time } = await game.state();
    const lateMs = (await game.run(() => Date.now())) - Date.parse(time);
    const saved = await game.run(() => JSON.stringify({ ...localStorage }));
    return {
      x: position.x,
      z: position.z,
      heading: Math.round(heading),
      weather,
      score,
      late: Math.abs(lateMs) > 200,
      saved,
    };
  };
  await game.seconds(2.1);
  const before = await everything();
  await click('Run the benchmark');
  await game.seconds(5);
  const signs = () =>
    game.run(() =>
      forest.app.scene.layers.layerList
        .flatMap((layer) => layer.meshInstances)
        .filter((mesh) => mesh.visible && mesh.material.shaderDesc?.uniqueName === 'panel')
        .map((mesh) => mesh.instancingCount),
    );
  const label = 'Benchmark Woods, 1 of 4. Open the menu to stop';
  // A backing, and a shape for each letter.
  expect(await signs()).toContain(1 + label.replaceAll(' ', '').length);
  expect((await everything()).saved).toBe(before.saved);
  await tap('left', 'y-button');
  expect(await everything()).toEqual(before);

  await click('Run the benchmark');
  await game.run(async () => {
    const { frameMs } = clock;
    clock.frameMs = 9000 / forest.app.xr.frameRate;
    await clock.run(5000, () => script('menu').model.open);
    clock.frameMs = frameMs;
    await clock.run(70);
  });
  expect(await everything()).toEqual(before);
  const result = await game.run(() => script('menu').model.entries[0].text());
  expect(result).toContain('headset.antialiasing engine');
  expect(result).toMatch(/Storm: .*CPU [\d.]+ \/ [\d.]+ ms, GPU [\d.]+ \/ [\d.]+ ms/);
  const legs = [...result.matchAll(/(\d+) missed of (\d+)/g)];
  expect(legs.map(([, missed, all]) => (missed / all).toFixed(2))).toEqual(Array(4).fill((8 / 9).toFixed(2)));
});

test('an open menu follows the player out of VR, and nothing above has linked a shader', async () => {
  await quest.leave();
  await game.frames(2);
  expect(await game.page.getByRole('dialog').textContent()).toContain('Storm: ');
  expect(await game.run(() => meter.links)).toBe(linksAtReady);
});

test('on a screen, the benchmark says where it is for as long as it runs', async () => {
  await game.page.getByRole('button', { name: 'Run the benchmark' }).click();
  await game.frames(2);
  const label = game.page.getByText('Woods, 1 of 4');
  await label.waitFor({ timeout: 5000 });
  await game.page.keyboard.press('KeyM');
  await game.frames(2);
  expect(await label.count()).toBe(0);
});

test('a saved choice of the engine’s antialiasing still holds', async () => {
  expect(await game.run(() => script('headset').antialiasing)).toBe('layer');
  await game.run(() => script('menu').model.recall({ 'headset.antialiasing': 'engine' }));
  expect(await game.run(() => script('headset').antialiasing)).toBe('engine');
});
