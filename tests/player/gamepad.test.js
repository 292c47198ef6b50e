import { afterEach, expect, test, vi } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { createStage } from '../../scripts/core/stage';
import { Gamepads } from '../../scripts/features/player/input/gamepad';
import { inputAttributes } from '../../scripts/features/player/input-attributes';
import { clearIntents } from '../../scripts/features/player/sim/intents';

afterEach(() => vi.unstubAllGlobals());

/** `play` returns what the last of its frames asked for, with the headset's controllers pushed `forward`. */
function inHeadset() {
  const pads = [];
  const listeners = new Map();
  vi.stubGlobal('navigator', { getGamepads: () => pads });
  vi.stubGlobal('window', {
    addEventListener: (type, listener) => listeners.set(type, listener),
    removeEventListener: (type) => listeners.delete(type),
  });
  const stage = createStage();
  const gamepads = new Gamepads({ stage, settings: settingsFrom(inputAttributes), turning: { push: 0 } });
  const play = (seconds, forward) => {
    for (let frame = 0; frame < seconds * 10; frame++) {
      clearIntents(stage.intents);
      Object.assign(stage.intents, { device: 'controllers', forward });
      gamepads.read(0.1);
    }
    return stage.intents;
  };
  const connectPadPushedRight = () => {
    pads.push({ mapping: 'standard', axes: [1, 0, 0, 0], buttons: [] });
    listeners.get('gamepadconnected')?.();
  };
  return { listeners, play, connectPadPushedRight };
}

test('the page does not listen for pads while the controllers are in use, and finds one soon after', () => {
  const { listeners, play, connectPadPushedRight } = inHeadset();
  expect(listeners.has('gamepadconnected')).toBe(true);
  play(1, 1);
  expect(listeners.size).toBe(0);
  connectPadPushedRight();
  expect(play(5, 0).strafe).toBe(1);
});

test('a pad that is connected already goes on working beside the controllers', () => {
  const { play, connectPadPushedRight } = inHeadset();
  connectPadPushedRight();
  expect(play(10, 1).strafe).toBe(1);
});
