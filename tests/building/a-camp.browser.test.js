// Signs, lamps, a fire and recordings, in one built site, 1,000 km from the origin.
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { patchOf, swatch, tone } from '../optional/fixtures.js';
import { openGame } from '../support/game.js';
import { userFolder } from '../tools/cli/support.js';

const FAR = 1_000_000;
const [MAGENTA, CYAN] = ['101', '011'].map((bits) => [...bits].map(Number));
const script = (name, attributes = {}) => ({ script: { scripts: { [name]: { attributes } } } });
const at = (north, east, components, more) => ({
  position: [FAR + north, 0, FAR + east],
  onGround: true,
  components,
  ...more,
});
const facing = { rotation: [0, -90, 0] };
const row = Array.from({ length: 100 }, (_, n) => [
  `sign ${n}`,
  at(20 + n, -9, script('signBoard', { text: `No. ${n}` }), { parent: 'row' }),
]);

const WORLD = {
  extends: 'minimal',
  entities: {
    player: { components: { script: { scripts: { playerInput: {}, playerController: {} } } } },
    floor: at(0, 0, { render: { type: 'plane', colour: '#888' } }, { scale: [60, 1, 60] }),
    words: at(3, -1, script('signBoard', { text: 'WWW', textColour: '#0ff' }), facing),
    picture: at(3, 1, script('signBoard', { picture: 'map é.png' }), facing),
    lamp: { position: [FAR + 1, 1.5, FAR], enabled: false, components: { light: { type: 'omni', intensity: 2 } } },
    fire: at(5, 0, script('campfire', { volume: 0 }), { enabled: false }),
    row: { enabled: false },
    ...Object.fromEntries(row),
    welcome: at(0, 3, script('placedSound', { recording: 'short.wav', caption: '<b>Kia ora</b>', plays: 'once' })),
    story: at(200, -3, script('placedSound', { recording: 'long.wav', captionFile: 'long.vtt' })),
  },
};
const VTT = 'WEBVTT\n\n00:00.000 --> 00:05.000\n<v Guide>One &amp; <i>all</i>\n\n00:05.000 --> 00:35.000\nمرحبا 森\n';

/** Runs in the page. It gives `level(side)`, of what goes to the speakers, and keeps each audio element. */
function listen() {
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (to, ...rest) {
    if (to instanceof AudioDestinationNode && to.context instanceof AudioContext) {
      const splitter = connect.call(this, to.context.createChannelSplitter(2));
      const ears = [0, 1].map((side) => splitter.connect(to.context.createAnalyser(), side));
      window.level = (side) => {
        const samples = new Float32Array(2048);
        ears[side].getFloatTimeDomainData(samples);
        return Math.max(...samples);
      };
    }
    return connect.call(this, to, ...rest);
  };
  const { createMediaElementSource } = AudioContext.prototype;
  AudioContext.prototype.createMediaElementSource = function (media) {
    window.media = media;
    return createMediaElementSource.call(this, media);
  };
  // Playwright's own calls count as gestures.
  Object.defineProperty(navigator, 'userActivation', { value: { hasBeenActive: false } });
}

test('a camp is lit, lettered, heard and captioned, and its things come and go with nothing linked late', async () => {
  const user = await userFolder({
    'camp.json': WORLD,
    'assets/map é.png': swatch(255, 0, 255),
    'assets/short.wav': tone(20),
    'assets/long.wav': tone(40),
    'assets/long.vtt': VTT,
  });
  expect(await user.run('build', 'camp.json', '--out', 'site')).toMatchObject({ code: 0, stderr: '' });
  const game = await openGame({
    folder: join(user.folder, 'site'),
    headset: true,
    size: [480, 240],
    query: { at: `${FAR},${FAR}`, heading: 0, time: '2027-01-08T01:00+13:00', lat: -36.85, lon: 174.76 },
    before: listen,
  });
  onTestFinished(game.close);
  const { page } = game;
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  const eventually = (condition) =>
    page.waitForFunction(`clock.tick(), ${condition}`, undefined, { polling: 10, timeout: 20_000 });
  const captioned = (text) => eventually(`document.querySelector('.caption').textContent === ${JSON.stringify(text)}`);
  const turn = async (name, on) => {
    await page.evaluate(`forest.app.root.findByName('${name}').enabled = ${on}`);
    return game.frames(3);
  };
  const goTo = async (north) => {
    await page.evaluate(`stage.requests.placement = { x: ${FAR + north}, z: ${FAR}, headingDegrees: 0 }`);
    await game.frames(3);
  };
  const links = await page.evaluate('meter.links');

  // Signs are dark until a lamp lights them.
  const dark = await game.picture();
  await turn('lamp', true);
  const lit = await game.picture();
  expect(patchOf(lit, CYAN).count).toBeGreaterThan(60 + patchOf(dark, CYAN).count);
  expect(patchOf(lit, CYAN).x).toBeCloseTo(183, -1);
  expect(patchOf(lit, MAGENTA).x).toBeCloseTo(297, -1);

  const [, , few] = await turn('lamp', false);
  const many = [...(await turn('row', true)), ...(await game.frames(30))];
  expect(Math.min(...many.map(({ draws }) => draws))).toBeLessThanOrEqual(few.draws);
  expect(Math.max(...many.map(({ uploadBytes }) => uploadBytes))).toBeLessThan(300_000);

  await turn('fire', true);
  const burning = await game.picture();
  const [red, , blue] = burning.pixel(240, 200);
  expect(red).toBeGreaterThan(Math.max(1.3 * blue, dark.pixel(240, 200)[0] + 30));
  expect(Math.max(...[150, 154, 158, 162].map((y) => burning.pixel(240, y)[0]))).toBeGreaterThan(220);
  await turn('fire', false);

  // A caption shows before sound is allowed, as text. Then the recording is heard, from the right.
  await captioned('<b>Kia ora</b>');
  await page.keyboard.press('ShiftLeft');
  await eventually('level(1) > 0.05 && level(1) > 1.2 * level(0)');
  await goTo(100);
  await eventually('level(1) < 0.001');
  await captioned('');
  expect(asked.filter((url) => url.includes('long'))).toEqual([]);

  await goTo(200);
  await captioned('One & all');
  await eventually('level(0) > 0.05 && level(0) > 1.2 * level(1)');
  const setHidden = (hidden) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, hidden);
  await setHidden(true);
  await page.waitForFunction('media.paused', undefined, { polling: 10, timeout: 20_000 });
  await setHidden(false);
  await eventually('!media.paused');

  await page.evaluate('stage.sound.volumes.muted = true');
  await game.seconds(5);
  await captioned('مرحبا 森');
  expect(await page.evaluate('media.paused')).toBe(true);

  await game.enterVr();
  await captioned('');
  const { width, height, pixel } = await game.picture(process.env.PICTURE);
  for (const left of [0, width / 2]) {
    const spots = Array.from({ length: (width / 2) * height }, (_, n) =>
      pixel(left + (n % (width / 2)), Math.floor((2 * n) / width)),
    );
    expect(spots.filter(([r], n) => r > 90 && n > (width / 4) * height).length).toBeGreaterThan(3);
  }

  await goTo(400);
  expect(await page.evaluate('[media.src, meter.links]')).toEqual(['', links]);
  expect(game.errors).toEqual([]);
});
