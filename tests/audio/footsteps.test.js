import { describe, expect, test } from 'vitest';
import { Locomotion } from '../../scripts/player/locomotion';
import { movementAttributes } from '../../scripts/player/movement-attributes';
import { settingsFrom } from '../../scripts/scene/attributes';
import { groundWith } from '../player/support.js';
import { listen } from './support.js';

/** The real stride and its sounds. `falls` are the times at which feet came down, and `voices` what was opened. */
function walker(rate) {
  const { stage, mixer, run } = listen({ footsteps: {} });
  stage.ground = groundWith();
  const locomotion = new Locomotion(stage, settingsFrom(movementAttributes));
  stage.loading.finished = true;
  const [falls, voices] = [[], []];
  const open = mixer.open.bind(mixer);
  mixer.open = (...cue) => voices[voices.push(open(...cue)) - 1];
  const stride = (time) => {
    locomotion.update(1 / rate);
    if (stage.player.steps > falls.length) falls.push(time);
  };
  const play = (seconds, intents) => {
    Object.assign(stage.intents, intents);
    run(seconds, stride, 1 / rate);
  };
  return { falls, voices, play };
}

describe.each([30, 72, 120])('at %i frames a second', (rate) => {
  test.each([false, true])('each step sounds once, as its foot comes down (sprinting: %s)', (sprint) => {
    const { falls, voices, play } = walker(rate);
    play(5, { forward: 1, sprint });
    play(1, { forward: 0 });
    const starts = voices.filter(({ fading }) => !fading).map(({ patch }) => patch.startSeconds);
    expect(falls.length).toBeGreaterThan(9);
    expect(starts).toHaveLength(falls.length);
    for (const [index, fall] of falls.entries()) expect(Math.abs(starts[index] - fall)).toBeLessThan(0.04);
  });

  test('a step that is not taken after all is called off', () => {
    const { falls, voices, play } = walker(rate);
    while (voices.length < 3) play(1 / rate, { forward: 1 });
    play(1, { forward: 0 });
    expect(falls).toHaveLength(2);
    expect(voices.map(({ fading }) => fading)).toEqual([false, false, true]);
  });
});
